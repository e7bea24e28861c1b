namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>Fixed text with expressions in it: the template itself, a fragment or a template literal.</summary>
internal sealed record MarkupTerm(IReadOnlyList<Term> Parts, MarkupKind Kind) : Term
{
    public override IEnumerable<Term> Children => Parts;
}
