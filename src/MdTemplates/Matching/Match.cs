using MdTemplates.Alignment;
using MdTemplates.Documents;

namespace MdTemplates.Matching;

/// <summary>A document as the template reads it.</summary>
/// <param name="Document">The page, without any code fence around it.</param>
/// <param name="Reading">What it has for each node.</param>
/// <param name="Doubts">Where that is less than certain.</param>
/// <param name="Diagnostics">Where it departs from the template.</param>
/// <param name="IsRespelled">It differs from the template in ways that are no edit but show in its tokens.</param>
internal sealed record Match(Document Document, Reading Reading, Doubts Doubts, List<Diagnostic> Diagnostics, bool IsRespelled)
{
    /// <summary>The runs of blocks that fit no slot.</summary>
    public List<TokenRange> Strays { get; init; } = [];

    /// <summary>Where each heading of the template that the page lacks was expected, with its token.</summary>
    public List<(int Start, char Level)> MissingHeadings { get; init; } = [];

    /// <summary>The values that are runs of blocks.</summary>
    public List<(Found Value, bool IsInLoop)> BlockValues { get; init; } = [];

    /// <summary>The page against the one that was rendered; null in an extraction.</summary>
    public PageAlignment? Alignment { get; init; }
}
