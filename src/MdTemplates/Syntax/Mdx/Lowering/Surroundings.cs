using MdTemplates.Syntax.Mdx.Evaluation;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Where a term stands.</summary>
/// <param name="Names">The parameters in force.</param>
/// <param name="Prefix">The indentation and quote marks before it, if its line has nothing else there.</param>
/// <param name="EndsLine">Nothing follows it on its line.</param>
/// <param name="IsPlain">It is inside <c>text(…)</c>.</param>
internal sealed record Surroundings(Names Names, string? Prefix, bool EndsLine, bool IsPlain)
{
    public static readonly Surroundings Document = new(Names.None, "", EndsLine: true, IsPlain: false);

    public bool IsAlone => Prefix is not null && EndsLine;

    /// <summary>For content that is lowered as if at the margin, and then indented as a whole.</summary>
    public Surroundings AtMargin => this with { Prefix = Prefix is null ? null : "" };
}
