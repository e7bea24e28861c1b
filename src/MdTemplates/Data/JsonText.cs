using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Text;

namespace MdTemplates.Data;

/// <summary>JSON values as text, for comparing and pairing them.</summary>
internal static class JsonText
{
    /// <summary>The members that name an item for good, best first.</summary>
    public static readonly string[] IdNames = ["$id", "@id", "id", "_id", "uuid"];

    public static bool IsString(JsonNode? value, [NotNullWhen(true)] out string? text)
    {
        text = null;
        return value is JsonValue scalar && scalar.TryGetValue(out text);
    }

    public static string? IdOf(JsonNode? item) =>
        item is JsonObject members ? IdNames.Select(name => members[name]).FirstOrDefault(value => value is JsonValue)?.ToString() : null;

    public static IEnumerable<JsonNode?> ValuesOf(JsonNode? collection) => collection switch
    {
        JsonArray items => items,
        JsonObject members => members.Select(member => member.Value),
        _ => [],
    };

    /// <summary>For each item of <paramref name="news"/>, its partner in <paramref name="olds"/>.</summary>
    public static Pair[] PairItems(JsonArray olds, JsonArray news, IReadOnlyList<string>? key = null) => Pair(olds, news, key);

    /// <summary>As <see cref="PairItems"/>, for items that have only some of the stored ones' members.</summary>
    public static Pair[] PairShown(JsonArray stored, JsonArray shown)
    {
        var names = shown.OfType<JsonObject>().SelectMany(item => item.Select(member => member.Key)).Distinct().ToList();
        JsonNode? Shown(JsonNode? item) =>
            item is JsonObject members ? new JsonObject(names.Select(name => KeyValuePair.Create(name, members[name]?.DeepClone()))) : item;
        return Pair(stored.Select(Shown), shown.Select(Shown), null);
    }

    public static PairItem ItemOf(JsonNode? item)
    {
        var content = new StringBuilder();
        Append(item, content);
        var inner = new StringBuilder();
        List<(string, string)> fields = [];
        Collect(item as JsonObject, "", fields, inner);
        return new PairItem(content.ToString(), IdOf(item)) { Fields = fields, Inner = inner.ToString() };
    }

    private static Pair[] Pair(IEnumerable<JsonNode?> olds, IEnumerable<JsonNode?> news, IReadOnlyList<string>? key)
    {
        List<PairItem> described = [.. olds.Select(ItemOf)];
        return Pairing.Of(described, [.. news.Select(ItemOf)], () => ItemKey.Of(described, key));
    }

    private static void Collect(JsonObject? members, string prefix, List<(string, string)> fields, StringBuilder inner)
    {
        foreach (var (name, value) in members ?? [])
        {
            if (value is JsonValue)
            {
                fields.Add((prefix + name, value.ToString()));
            }
            else if (value is JsonObject nested)
            {
                Collect(nested, $"{prefix}{name}.", fields, inner);
            }
            else
            {
                Append(value, inner);
            }
        }
    }

    private static void Append(JsonNode? value, StringBuilder content)
    {
        content.Append(value is JsonValue ? value.ToString() : "").Append(PairItem.Separator);
        foreach (var child in ValuesOf(value))
        {
            Append(child, content);
        }
    }
}
