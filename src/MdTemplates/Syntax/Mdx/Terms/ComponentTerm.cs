namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary><c>&lt;Name a={b} /&gt;</c>.</summary>
internal sealed record ComponentTerm(string Name, IReadOnlyList<(string Name, Term Value)> Attributes) : Term
{
    public override IEnumerable<Term> Children => Attributes.Select(attribute => attribute.Value);
}
