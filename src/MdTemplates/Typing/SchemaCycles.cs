using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>Finds references that lead back to a schema without going deeper into the data. The validator would follow them until the process dies.</summary>
internal sealed class SchemaCycles(SchemaIndex index)
{
    private static readonly string[] WithOne = ["not", "if", "then", "else"];
    private static readonly string[] WithMany = ["allOf", "anyOf", "oneOf", "dependentSchemas", "dependencies"];
    private readonly HashSet<JsonObject> entered = [];
    private readonly HashSet<JsonObject> cleared = [];

    public bool Exist() => index.Parts.Exists(LeadsToCycle);

    private bool LeadsToCycle(JsonObject part)
    {
        if (cleared.Contains(part))
        {
            return false;
        }

        var next = SchemaIndex.ReferencesOf(part).Select(reference => index.Resolve(part, reference))
            .Concat(index.DynamicTargets(part))
            .Concat(WithOne.Select(keyword => part[keyword]))
            .Concat(WithMany.SelectMany(keyword => JsonText.ValuesOf(part[keyword])));
        if (!entered.Add(part) || next.OfType<JsonObject>().Any(LeadsToCycle))
        {
            return true;
        }

        cleared.Add(part);
        return false;
    }
}
