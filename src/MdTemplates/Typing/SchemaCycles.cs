using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>Finds references that lead back to a schema without going deeper into the data. The validator would follow them until the process dies.</summary>
/// <param name="parts">Every object in the schema.</param>
internal sealed class SchemaCycles(List<JsonObject> parts)
{
    private static readonly string[] References = ["$ref", "$dynamicRef", "$recursiveRef"];
    private static readonly string[] WithOne = ["not", "if", "then", "else"];
    private static readonly string[] WithMany = ["allOf", "anyOf", "oneOf", "dependentSchemas", "dependencies"];
    private readonly HashSet<JsonObject> entered = [];
    private readonly HashSet<JsonObject> cleared = [];

    public bool Exist() => parts.Exists(LeadsToCycle);

    // A pointer counts from the nearest schema that has an address of its own.
    private static JsonNode ResourceOf(JsonNode node) =>
        node.Parent is null || (JsonText.IsString((node as JsonObject)?["$id"], out var id) && !id.StartsWith('#')) ? node : ResourceOf(node.Parent);

    private bool LeadsToCycle(JsonObject part)
    {
        if (cleared.Contains(part))
        {
            return false;
        }

        var next = References.Select(keyword => JsonText.IsString(part[keyword], out var reference) ? Resolve(part, reference) : null)
            .Concat(WithOne.Select(keyword => part[keyword]))
            .Concat(WithMany.SelectMany(keyword => JsonText.ValuesOf(part[keyword])));
        if (!entered.Add(part) || next.OfType<JsonObject>().Any(LeadsToCycle))
        {
            return true;
        }

        cleared.Add(part);
        return false;
    }

    private JsonNode? Resolve(JsonObject from, string reference)
    {
        var halves = reference.Split('#', 2);
        var resource = halves[0].Length == 0 ? ResourceOf(from) : parts.Find(part => part["$id"]?.ToString() == halves[0]);
        var fragment = Uri.UnescapeDataString(halves.ElementAtOrDefault(1) ?? "");
        return fragment is "" or ['/', ..]
            ? JsonSteps.Find(resource, JsonSteps.FromPointer(resource, fragment))
            : parts.Find(part => ResourceOf(part) == resource && ((part["$anchor"] ?? part["$dynamicAnchor"])?.ToString() == fragment || part["$id"]?.ToString() == $"#{fragment}"));
    }
}
