using System.Text.Json.Nodes;

namespace MdTemplates.Files.Views;

/// <summary>Reads and edits a field that holds one id or a list of them.</summary>
internal static class Links
{
    public const string Id = "$id";

    public static string? IdOf(JsonNode? entity) => entity is JsonObject members ? Text(members[Id]) : null;

    /// <summary>A scalar as text; null when it is blank or no scalar.</summary>
    public static string? Text(JsonNode? value) => value is JsonValue && value.ToString() is { Length: > 0 } text ? text : null;

    public static IEnumerable<string> In(JsonNode? field) => field is JsonArray items ? items.Select(Text).OfType<string>() : Text(field) is { } id ? [id] : [];

    /// <summary>Puts the id after another one of the list; first for none.</summary>
    public static void Insert(JsonObject entity, string field, JsonNode id, string? after)
    {
        if (entity[field] is not JsonArray items)
        {
            entity[field] = items = Text(entity[field]) is null ? [] : [entity[field]!.DeepClone()];
        }

        items.Insert(after is null ? 0 : items.ToList().FindIndex(item => Text(item) == after) + 1, id);
    }

    public static void Remove(JsonObject entity, string field, string id)
    {
        if (entity[field] is not JsonArray items)
        {
            entity.Remove(field);
            return;
        }

        items.Where(item => Text(item) == id).ToList().ForEach(item => items.Remove(item));
    }

    /// <summary>The ids of the order trade places among themselves, so that dangling ones keep theirs.</summary>
    public static void Arrange(JsonArray items, List<string> order)
    {
        var ranks = order.Select(KeyValuePair.Create).ToDictionary();
        var places = Enumerable.Range(0, items.Count).Where(place => ranks.ContainsKey(Text(items[place]) ?? "")).DistinctBy(place => Text(items[place])).ToList();
        var sorted = places.Select(place => items[place]!.DeepClone()).OrderBy(item => ranks[item.ToString()]).ToList();
        foreach (var (place, item) in places.Zip(sorted))
        {
            items[place] = item;
        }
    }
}
