using MdTemplates.Compilation;
using MdTemplates.Documents;

namespace MdTemplates.Matching;

/// <summary>Decides whether two equally cheap readings give different data.</summary>
internal static class Rivals
{
    // Readings that have run apart for this long are taken to differ, which keeps a tie's cost constant.
    private const int LongestComparison = 64;

    /// <summary>The tokens on which the readings disagree, or null. <paramref name="known"/> is a disagreement found already.</summary>
    public static TokenRange? Difference(Step? first, Step? second, TokenRange? known)
    {
        List<Step> ours = [], theirs = [];
        for (var walked = 0; first != second && walked < LongestComparison; walked++)
        {
            var isOurs = (first?.Count ?? 0) >= (second?.Count ?? 0);
            var step = (isOurs ? first : second)!;
            (first, second) = isOurs ? (step.Previous, second) : (first, step.Previous);
            if (GivesData(step))
            {
                (isOurs ? ours : theirs).Add(step);
            }
        }

        if (first == second && ours.Count == theirs.Count && ours.Zip(theirs).All(pair => Agree(pair.First, pair.Second)))
        {
            return known;
        }

        var ranges = ours.Concat(theirs).Select(step => step.Tokens).Concat(known is { } range ? [range] : []).ToList();
        return ranges.Count == 0 ? null : new TokenRange(ranges.Min(r => r.Start), ranges.Max(r => r.End));
    }

    private static bool GivesData(Step step) => step.Kind switch
    {
        StepKind.Hole => !step.Tokens.IsEmpty,
        StepKind.Block => step.Inner is not null && !step.Tokens.IsEmpty && ((BlockPart)step.Part!).Content.FixedTokens is null,
        StepKind.Branch => ((ChoicePart)step.Part!).Node is not null,
        _ => step.Kind == StepKind.Item,
    };

    private static bool Agree(Step first, Step second) =>
        first.Part == second.Part && first.Branch == second.Branch && (first.Tokens == second.Tokens || first.Kind is StepKind.Branch or StepKind.Item);
}
