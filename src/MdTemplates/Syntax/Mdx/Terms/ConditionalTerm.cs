namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary><c>test ? then : else</c>.</summary>
internal sealed record ConditionalTerm(Term Test, Term Then, Term Else) : Term
{
    public override IEnumerable<Term> Children => [Test, Then, Else];
}
