using System.Text.Json.Nodes;
using MdTemplates.Syntax;

namespace MdTemplates.Changes;

/// <summary>Finds where an item that left its list in the current data has gone.</summary>
internal sealed class Relocations(JsonNode? original, JsonNode? current)
{
    private ILookup<string, (string Path, JsonNode Item)>? before;
    private ILookup<string, (string Path, JsonNode Item)>? after;

    /// <summary>Null when it was deleted, which leaves the data with fewer like it.</summary>
    public (string Path, JsonNode Item)? Of(JsonNode? item)
    {
        before ??= Items(original, "").ToLookup(each => NameOf(each.Item));
        after ??= Items(current, "").ToLookup(each => NameOf(each.Item));
        var name = item is null ? "" : NameOf(item);
        var (olds, news) = (before[name], after[name]);
        return news.Any() && news.Count() >= olds.Count() ? news.ExceptBy(olds.Select(old => old.Path), each => each.Path).Concat(news).First() : null;
    }

    private static string NameOf(JsonNode item) => JsonText.IdOf(item) is { } id ? $"#{id}" : item.ToJsonString();

    private static IEnumerable<(string Path, JsonNode Item)> Items(JsonNode? node, string path) => node switch
    {
        JsonArray items => items.SelectMany((item, index) => item is not null && new PathStep(index).AppendTo(path) is var own ? Items(item, own).Prepend((own, item)) : []),
        JsonObject members => members.SelectMany(member => member.Value is JsonValue ? [] : Items(member.Value, new PathStep(member.Key).AppendTo(path))),
        _ => [],
    };
}
