using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Text;

namespace MdTemplates.Merging.Diffing;

/// <summary>Which items of two lists are the same item, and which of those moved.</summary>
internal sealed class ListDiff
{
    /// <param name="before">The old list.</param>
    /// <param name="after">The new list.</param>
    /// <param name="isPartial">The new items may lack members, and only evidence beyond their place pairs them.</param>
    public ListDiff(JsonArray before, JsonArray after, bool isPartial = false)
    {
        Pairs = isPartial ? JsonText.PairShown(before, after) : JsonText.PairItems(before, after);
        bool IsKept(Pair pair, JsonNode? item) => pair.Old >= 0 && !HaveOtherIds(before[pair.Old], item) && !(isPartial && IsGuess(pair));

        Partners = [.. Pairs.Select((pair, index) => IsKept(pair, after[index]) ? pair.Old : -1)];
        Removed = [.. Enumerable.Range(0, before.Count).Except(Partners)];
        Moved = [.. Ordering.Moved(Partners)];
    }

    public Pair[] Pairs { get; }

    /// <summary>For each new item, its old index or -1.</summary>
    public int[] Partners { get; }

    /// <summary>Old indexes, rising.</summary>
    public List<int> Removed { get; }

    /// <summary>New indexes.</summary>
    public HashSet<int> Moved { get; }

    private static bool IsGuess(Pair pair) => pair.Certainty != PairCertainty.Recognised;

    private static bool HaveOtherIds(JsonNode? first, JsonNode? second) => JsonText.IdOf(first) is { } id && JsonText.IdOf(second) is { } other && id != other;
}
