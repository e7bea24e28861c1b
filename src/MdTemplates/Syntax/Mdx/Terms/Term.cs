namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>A piece of MDX as it was written, before it is lowered to the template tree.</summary>
internal abstract record Term
{
    public int Start { get; init; }

    public int End { get; init; }

    /// <summary>How many levels of terms this one holds. The parser bounds it, so that later stages may recurse.</summary>
    public int Height { get; init; }

    public virtual IEnumerable<Term> Children => [];
}
