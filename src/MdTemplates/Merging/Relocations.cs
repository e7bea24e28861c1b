using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Merging;

/// <summary>Finds where an item that left its list in the current data has gone.</summary>
internal sealed class Relocations(JsonNode? original, JsonNode? current)
{
    private ILookup<string, (string Path, JsonNode Item)>? before;
    private ILookup<string, (string Path, JsonNode Item)>? after;
    private Dictionary<JsonNode, (string Path, JsonNode Item)>? edited;

    /// <summary>Null when it was deleted, which leaves the data with fewer like it.</summary>
    public (string Path, JsonNode Item)? Of(JsonNode? item)
    {
        before ??= Items(original, "").ToLookup(each => NameOf(each.Item));
        after ??= Items(current, "").ToLookup(each => NameOf(each.Item));
        var name = item is null ? "" : NameOf(item);
        var (olds, news) = (before[name], after[name]);
        if (news.Any())
        {
            return news.Count() >= olds.Count() ? news.ExceptBy(olds.Select(old => old.Path), each => each.Path).Concat(news).First() : null;
        }

        edited ??= PairEdited(before, after);
        return item is not null && edited.TryGetValue(item, out var now) ? now : null;
    }

    /// <summary>Whether an item that the draft deletes, at any depth, is still in the data somewhere.</summary>
    public bool HasAny(Draft draft) => draft.Removed().Any(item => item.Removal!.Evidence != Evidence.MovedBetweenLists && Of(item.Original) is not null);

    private static Dictionary<JsonNode, (string Path, JsonNode Item)> PairEdited(ILookup<string, (string Path, JsonNode Item)> before, ILookup<string, (string Path, JsonNode Item)> after)
    {
        // Each depth by itself: an item is not the section that holds it, however alike their words are.
        static int DepthOf((string Path, JsonNode Item) each) => each.Path.AsSpan().Count('[');
        static List<PairItem> Describe(IEnumerable<(string Path, JsonNode Item)> items) => [.. items.Select(each => JsonText.ItemOf(each.Item))];

        var gone = before.Where(same => !after.Contains(same.Key) && !same.Key.StartsWith('#')).SelectMany(same => same).ToLookup(DepthOf);
        Dictionary<JsonNode, (string Path, JsonNode Item)> edited = [];
        foreach (var news in after.Where(same => !before.Contains(same.Key)).SelectMany(same => same).GroupBy(DepthOf))
        {
            var olds = gone[news.Key].ToList();
            foreach (var (now, pair) in news.Zip(Pairing.Of(Describe(olds), Describe(news))))
            {
                _ = pair is { Certainty: PairCertainty.Recognised, Similarity: >= Pairing.MostlyTheSame } && edited.TryAdd(olds[pair.Old].Item, now);
            }
        }

        return edited;
    }

    private static string NameOf(JsonNode item) => JsonText.IdOf(item) is { } id ? $"#{id}" : item.ToJsonString();

    private static IEnumerable<(string Path, JsonNode Item)> Items(JsonNode? node, string path) => node switch
    {
        JsonArray items => items.SelectMany((item, index) => item is not null && new PathStep(index).AppendTo(path) is var own ? Items(item, own).Prepend((own, item)) : []),
        JsonObject members => members.SelectMany(member => member.Value is JsonValue ? [] : Items(member.Value, new PathStep(member.Key).AppendTo(path))),
        _ => [],
    };
}
