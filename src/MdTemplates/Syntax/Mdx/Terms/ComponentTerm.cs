namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary><c>&lt;Name a={b} /&gt;</c>.</summary>
internal sealed record ComponentTerm(string Name, IReadOnlyList<(string Name, Term Value)> Attributes) : Term
{
    /// <summary>The Markdown between its tags, if there is any.</summary>
    public MarkupTerm? Content { get; init; }

    public override IEnumerable<Term> Children => Attributes.Select(attribute => attribute.Value).Append(Content).OfType<Term>();
}
