using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Text;
using Located = (string Path, System.Text.Json.Nodes.JsonNode Item);

namespace MdTemplates.Merging;

/// <summary>Finds where an item that left its list in the current data has gone.</summary>
internal sealed class Relocations(JsonNode? original, JsonNode? current)
{
    private readonly Dictionary<string, Located?> unchanged = [];
    private ILookup<string, Located>? before;
    private ILookup<string, Located>? after;
    private Dictionary<JsonNode, Located>? edited;

    /// <summary>Null when it was deleted, which leaves the data with fewer like it.</summary>
    public Located? Of(JsonNode? item)
    {
        before ??= Items(original, "").ToLookup(each => NameOf(each.Item));
        after ??= Items(current, "").ToLookup(each => NameOf(each.Item));
        var name = item is null ? "" : NameOf(item);
        if (after.Contains(name))
        {
            return unchanged.TryGetValue(name, out var known) ? known : unchanged[name] = AmongTwins(before[name], after[name]);
        }

        edited ??= PairEdited(before, after);
        return item is not null && edited.TryGetValue(item, out var now) ? now : null;
    }

    /// <summary>Whether an item that the draft deletes, at any depth, is still in the data somewhere.</summary>
    public bool HasAny(Draft draft) => draft.Removed().Any(item => item.Removal!.Evidence != Evidence.MovedBetweenLists && Of(item.Original) is not null);

    private static Located? AmongTwins(IEnumerable<Located> olds, IEnumerable<Located> news) =>
        news.Count() >= olds.Count() ? news.ExceptBy(olds.Select(old => old.Path), each => each.Path).Concat(news).First() : null;

    private static Dictionary<JsonNode, Located> PairEdited(ILookup<string, Located> before, ILookup<string, Located> after)
    {
        // Each depth by itself: an item is not the section that holds it, however alike their words are.
        static int DepthOf(Located each) => each.Path.AsSpan().Count('[');
        static List<PairItem> Describe(IEnumerable<Located> items) => [.. items.Select(each => JsonText.ItemOf(each.Item))];

        var gone = before.Where(same => !after.Contains(same.Key) && !same.Key.StartsWith('#')).SelectMany(same => same).ToLookup(DepthOf);
        Dictionary<JsonNode, Located> edited = [];
        foreach (var news in after.Where(same => !before.Contains(same.Key)).SelectMany(same => same).GroupBy(DepthOf))
        {
            var olds = gone[news.Key].ToList();

            // A likeness is enough here, since it only ever holds a removal.
            foreach (var (now, pair) in news.Zip(Pairing.Of(Describe(olds), Describe(news))))
            {
                if (pair is { Certainty: PairCertainty.Recognised, Similarity: >= Pairing.MostlyTheSame })
                {
                    edited.TryAdd(olds[pair.Old].Item, now);
                }
            }
        }

        return edited;
    }

    private static string NameOf(JsonNode item) => JsonText.IdOf(item) is { } id ? $"#{id}" : item.ToJsonString();

    private static IEnumerable<Located> Items(JsonNode? node, string path) => node switch
    {
        JsonArray items => items.SelectMany((item, index) =>
            item is not null && new PathStep(index).AppendTo(path) is var own ? Items(item, own).Prepend((own, item)) : []),
        JsonObject members => members.SelectMany(member => member.Value is JsonValue ? [] : Items(member.Value, new PathStep(member.Key).AppendTo(path))),
        _ => [],
    };
}
