namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>A function. Its parameters are names, or lists and objects of names that take a value apart.</summary>
internal sealed record ArrowTerm(IReadOnlyList<Term> Parameters, Term Body) : Term
{
    public override IEnumerable<Term> Children => Parameters.Append(Body);
}
