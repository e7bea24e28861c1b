using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>One value of some data, under its top field and at a path without indexes, so that a list's order does not count.</summary>
internal readonly record struct Fact(string Field, string Path, string Value)
{
    public static HashSet<Fact> In(JsonNode data, string? without = null) => data is JsonObject members
        ? [.. Asides.Without(members).Where(member => member.Key != without).SelectMany(member => Below(member.Value, member.Key, ""))]
        : [.. Below(data, "", "")];

    private static IEnumerable<Fact> Below(JsonNode? node, string field, string path) => node switch
    {
        JsonObject members => Asides.Without(members).SelectMany(member => Below(member.Value, field, $"{path}.{member.Key}")),
        JsonArray items => items.SelectMany(item => Below(item, field, path)),
        _ => node?.ToString() is { Length: > 0 } value ? [new Fact(field, path, value)] : [],
    };
}
