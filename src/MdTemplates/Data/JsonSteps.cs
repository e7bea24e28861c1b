using System.Globalization;
using System.Text.Json.Nodes;

namespace MdTemplates.Data;

/// <summary>Places in a JSON tree, as the steps from its root.</summary>
internal static class JsonSteps
{
    public static JsonNode? Find(JsonNode? root, IEnumerable<PathStep> steps) => steps.Aggregate(root, (node, step) => step.TryGet(node, out var child) ? child : null);

    public static List<PathStep> To(JsonNode node) => node.Parent is null
        ? []
        : [.. To(node.Parent), node.Parent is JsonArray ? new PathStep(node.GetElementIndex()) : new PathStep(node.GetPropertyName())];

    public static string Spell(IEnumerable<PathStep> steps) => steps.Aggregate("", (path, step) => step.AppendTo(path));

    public static IEnumerable<(PathStep Step, JsonNode? Value)> Children(JsonNode? node) => node switch
    {
        JsonArray items => items.Select((item, index) => (new PathStep(index), item)),
        JsonObject members => members.Select(member => (new PathStep(member.Key), member.Value)),
        _ => [],
    };

    /// <summary>What a reference such as <c>#/$defs/port</c> names in the tree; null for nothing, and for another file.</summary>
    public static JsonNode? FromReference(JsonNode? root, string reference) =>
        reference is "#" or ['#', '/', ..] ? Find(root, FromPointer(root, Uri.UnescapeDataString(reference[1..]))) : null;

    /// <summary>A JSON pointer does not tell an index from a name, so the tree does.</summary>
    public static List<PathStep> FromPointer(JsonNode? node, string pointer)
    {
        List<PathStep> steps = [];
        foreach (var segment in pointer.Split('/').Skip(1))
        {
            steps.Add(node is JsonArray && int.TryParse(segment, CultureInfo.InvariantCulture, out var index)
                ? new PathStep(index)
                : new PathStep(segment.Replace("~1", "/").Replace("~0", "~")));
            steps[^1].TryGet(node, out node);
        }

        return steps;
    }
}
