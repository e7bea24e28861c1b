using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Files.LinkedData;

/// <summary>Respells the keys that are JSON-LD keywords. An ordinary key that looks like one gets one more <c>$</c>, so it comes back as it was.</summary>
internal static class JsonLd
{
    private static readonly HashSet<string> Names =
    [
        "base", "container", "context", "default", "direction", "embed", "explicit", "graph", "id", "import", "included", "index", "json", "language", "list",
        "nest", "none", "omitDefault", "prefix", "preserve", "propagate", "protected", "requireAll", "reverse", "set", "type", "value", "version", "vocab",
    ];

    public static JsonObject ToDollars(JsonObject jsonLd) => Respell(jsonLd, DollarKey, "")!.AsObject();

    public static JsonObject FromDollars(JsonObject fields, string file)
    {
        var jsonLd = Respell(fields, AtKey, file)!.AsObject();
        SpellIds(jsonLd, isContext: false);
        return jsonLd;
    }

    // YAML reads "$id: 7" as a number and "$id:" as null, but JSON-LD's ids are texts. Only in a context does null mean something.
    private static void SpellIds(JsonNode? node, bool isContext)
    {
        if (node is JsonObject members && members.TryGetPropertyValue("@id", out var id))
        {
            if (id?.GetValueKind() == JsonValueKind.Number)
            {
                members["@id"] = id.ToJsonString();
            }
            else if (id is null && !isContext)
            {
                members.Remove("@id");
            }
        }

        foreach (var (step, value) in JsonSteps.Children(node).Where(child => child.Step.Name != "@value"))
        {
            SpellIds(value, isContext || step.Name == "@context");
        }
    }

    private static string DollarKey(string key) => key switch
    {
        ['@', .. var name] when Names.Contains(name) => $"${name}",
        ['$', ..] when Names.Contains(key.TrimStart('$')) => $"${key}",
        _ => key,
    };

    private static string AtKey(string key) => key switch
    {
        ['$', .. var name] when Names.Contains(name) => $"@{name}",
        ['$', .. var rest] when Names.Contains(key.TrimStart('$')) => rest,
        _ => key,
    };

    private static JsonNode? Respell(JsonNode? node, Func<string, string> spell, string file)
    {
        if (node is not JsonObject members)
        {
            return node is JsonArray items ? new JsonArray([.. items.Select(item => Respell(item, spell, file))]) : node?.DeepClone();
        }

        JsonObject result = [];
        foreach (var (key, value) in members)
        {
            // The value of a JSON literal is opaque.
            var isLiteral = (key, spell(key)) is ("@value", _) or (_, "@value");
            if (!result.TryAdd(spell(key), isLiteral ? value?.DeepClone() : Respell(value, spell, file)))
            {
                throw LinkedMessages.KeyTwice(file, spell(key));
            }
        }

        return result;
    }
}
