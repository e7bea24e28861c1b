namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary><c>[a, b]</c>.</summary>
internal sealed record ListTerm(IReadOnlyList<Term> Items) : Term
{
    public override IEnumerable<Term> Children => Items;
}
