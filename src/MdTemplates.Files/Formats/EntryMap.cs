using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Merging.Diffing;
using MdTemplates.Text;

namespace MdTemplates.Files.Formats;

/// <summary>Which entry of an old collection each entry of the new one is, so that it can keep its comments and spelling.</summary>
internal static class EntryMap
{
    /// <summary>For each new entry, the index of the old one, or -1. Both are lists, or both objects.</summary>
    public static int[] Between(JsonNode before, JsonNode after)
    {
        if (before is JsonArray items)
        {
            return new ListDiff(items, after.AsArray()).Partners;
        }

        var (olds, news) = (before.AsObject().ToList(), after.AsObject().ToList());
        var places = olds.Select((member, index) => (member.Key, index)).ToDictionary();
        var partners = news.Select(member => places.GetValueOrDefault(member.Key, -1)).ToArray();

        // A key that went and one that came with much the same value are one key, renamed.
        var gone = Enumerable.Range(0, olds.Count).Except(partners).ToList();
        var come = Enumerable.Range(0, news.Count).Where(index => partners[index] < 0).ToList();
        var pairs = JsonText.PairItems([.. gone.Select(index => olds[index].Value?.DeepClone())], [.. come.Select(index => news[index].Value?.DeepClone())]);
        foreach (var (index, pair) in come.Zip(pairs).Where(each => each.Second.Certainty == PairCertainty.Recognised))
        {
            partners[index] = gone[pair.Old];
        }

        return partners;
    }

    /// <summary>Equal also in the order of keys and the spelling of numbers, which <see cref="JsonNode.DeepEquals"/> overlooks.</summary>
    public static bool IsSame(JsonNode? first, JsonNode? second) => (first, second) switch
    {
        (JsonObject a, JsonObject b) => a.Count == b.Count && a.Zip(b).All(pair => pair.First.Key == pair.Second.Key && IsSame(pair.First.Value, pair.Second.Value)),
        (JsonArray a, JsonArray b) => a.Count == b.Count && a.Zip(b).All(pair => IsSame(pair.First, pair.Second)),
        (JsonValue a, JsonValue b) => a.GetValueKind() == b.GetValueKind() && a.ToString() == b.ToString(),
        _ => first is null && second is null,
    };
}
