using MdTemplates.Alignment;

namespace MdTemplates.Matching;

/// <summary>A document as the template reads it.</summary>
/// <param name="Reading">What it has for each node.</param>
/// <param name="Doubts">Where that is less than certain.</param>
/// <param name="Diagnostics">Where it departs from the template.</param>
/// <param name="IsRespelled">It differs from the template in ways that are no edit but show in its tokens.</param>
internal sealed record Match(Reading Reading, Doubts Doubts, List<Diagnostic> Diagnostics, bool IsRespelled)
{
    public Hints? Hints { get; init; }
}
