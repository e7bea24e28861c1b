using System.Text.Json.Nodes;

namespace MdTemplates.Files.Formats;

/// <summary>The order in which to write a list whose items are stretches of a file, with other text between them that stays in place.</summary>
internal static class ItemOrder
{
    /// <summary>
    /// For each new item, the old one that it is, or -1; and how many of the gaps, of which one stands before each old item, are written before it.
    /// </summary>
    public static IEnumerable<(JsonNode? Item, int Old, int Gaps)> Of(JsonArray before, JsonArray after)
    {
        var partners = Partners(before, after);
        PairByPlace(partners, before.Count);
        var places = new Queue<int>(partners.Where(old => old >= 0).Order());
        var gaps = Math.Min(1, before.Count);
        for (var index = 0; index < after.Count; index++)
        {
            gaps = partners[index] >= 0 ? places.Dequeue() + 1 : gaps;
            yield return (after[index], partners[index], gaps);
        }
    }

    // An item whose id was edited stands where the old one stood, and keeps the spelling of its other values.
    private static void PairByPlace(int[] partners, int oldCount)
    {
        var free = Enumerable.Range(0, oldCount).Except(partners).ToHashSet();
        for (var index = 0; index < partners.Length; index++)
        {
            var place = index == 0 ? 0 : partners[index - 1] + 1;
            var followsPair = index == 0 || partners[index - 1] >= 0;
            if (partners[index] < 0 && followsPair && free.Remove(place))
            {
                partners[index] = place;
            }
        }
    }

    // Pairing is costly, so it sees only what lies between the first change and the last.
    private static int[] Partners(JsonArray before, JsonArray after)
    {
        var shorter = Math.Min(before.Count, after.Count);
        var head = Enumerable.Range(0, shorter).TakeWhile(index => EntryMap.IsSame(before[index], after[index])).Count();
        var tail = Enumerable.Range(1, shorter - head).TakeWhile(back => EntryMap.IsSame(before[^back], after[^back])).Count();
        JsonArray Middle(JsonArray items) => [.. items.Skip(head).SkipLast(tail).Select(item => item?.DeepClone())];

        var middle = EntryMap.Between(Middle(before), Middle(after)).Select(old => old < 0 ? old : head + old);
        return [.. Enumerable.Range(0, head), .. middle, .. Enumerable.Range(before.Count - tail, tail)];
    }
}
