using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Syntax;

/// <summary>The keys that a sync's options declare, found by their lists in the data.</summary>
internal sealed class ListKeys
{
    private readonly Dictionary<JsonNode, IReadOnlyList<string>> keys = new(ReferenceEqualityComparer.Instance);

    public ListKeys(IReadOnlyDictionary<string, IReadOnlyList<string>>? declared, JsonNode? data)
    {
        foreach (var (path, fields) in declared ?? Enumerable.Empty<KeyValuePair<string, IReadOnlyList<string>>>())
        {
            foreach (var list in ListsAt(path, data))
            {
                keys[list] = fields;
            }
        }
    }

    /// <summary>The collections at a path in which <c>[]</c> stands for every item.</summary>
    public static IEnumerable<JsonNode> ListsAt(string path, JsonNode? data)
    {
        static JsonNode? Find(JsonNode? start, string part) => JsonSteps.Find(start, DataPath.Parse(part.TrimStart('.')));

        var parts = path.Split("[]");
        IEnumerable<JsonNode?> found = [Find(data, DataPath.Normalize(parts[0], data))];
        found = parts.Skip(1).Aggregate(found, (lists, part) => lists.SelectMany(JsonText.ValuesOf).Select(item => Find(item, part)));
        return found.Where(list => list is JsonArray or JsonObject)!;
    }

    /// <summary>What a key calls the field that a slot shows, such as <c>owner.name</c>; null if it is no field of the loop's item.</summary>
    public static string? FieldOf(Node node, Variable item) =>
        ((node as SlotNode)?.Path ?? (node as ComputedNode)?.Format?.Input) is { } path && path.Root == item
        ? path.Steps is [{ Name: { } name }] ? name : string.Join('.', path.Steps.Select(step => step.Name ?? $"{step.Index}"))
        : null;

    public static IEnumerable<string> FieldsIn(IEnumerable<Node> body, Variable item) =>
        Node.Flatten(body).Select(node => FieldOf(node, item)).OfType<string>().Distinct();

    /// <summary>The options overrule a component's own key.</summary>
    public IReadOnlyList<string>? Of(JsonNode? list, ItemSource? source = null) => (list is null ? null : keys.GetValueOrDefault(list)) ?? source?.Key;
}
