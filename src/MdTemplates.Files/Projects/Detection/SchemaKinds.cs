using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Files.Projects.Detection;

/// <summary>Tells by a file's name and data which built-in template is for it.</summary>
internal static class SchemaKinds
{
    private const string Definition = "CustomResourceDefinition";
    private const string MetaSchemas = "json-schema.org/";

    private static readonly string[] Signs = [Definition, MetaSchemas, "openapi", "swagger"];

    public static bool HasDataExtension(string name) => Path.GetExtension(name).ToUpperInvariant() is ".JSON" or ".YAML" or ".YML";

    /// <summary>Whether its name alone says that it is meant to be one.</summary>
    public static bool IsNamedAsOne(string name, bool isInChart) => IsValues(name, isInChart) || IsAction(name) || IsNamedSchema(name)
        || Path.GetFileNameWithoutExtension(name) is "openapi" or "swagger";

    /// <summary>Whether a text is worth parsing.</summary>
    public static bool HasSign(string text) => Array.Exists(Signs, sign => text.Contains(sign, StringComparison.Ordinal));

    public static bool IsValues(string name, bool isInChart) => isInChart && Path.GetFileName(name) == "values.yaml";

    /// <summary>Null for a file of no such kind.</summary>
    public static string? Of(string name, JsonNode data, bool isInChart) => data switch
    {
        JsonArray documents => documents.Any(IsDefinition) ? "crd" : null,
        _ when IsValues(name, isInChart) => "helm",
        _ when IsAction(name) && data["runs"] is JsonObject => "action",
        _ when IsDefinition(data) => "crd",
        _ when (data["openapi"] ?? data["swagger"]) is JsonValue && data["info"] is JsonObject => "openapi",
        _ when IsSchema(name, data) => "json-schema",
        _ => null,
    };

    // A file that only follows a schema names that one in $schema, and not a meta-schema.
    private static bool IsSchema(string name, JsonNode data) => JsonText.IsString(data["$schema"], out var meta)
        ? meta.Contains(MetaSchemas, StringComparison.Ordinal)
        : IsNamedSchema(name) && (data["properties"] ?? data["$defs"] ?? data["definitions"]) is JsonObject;

    private static bool IsAction(string name) => Path.GetFileName(name) is "action.yml" or "action.yaml";

    private static bool IsNamedSchema(string name) => Path.GetFileNameWithoutExtension(name).EndsWith("schema", StringComparison.OrdinalIgnoreCase);

    // A Kustomize patch has the kind too, but no names.
    private static bool IsDefinition(JsonNode? document) =>
        document is JsonObject members && members["kind"]?.ToString() == Definition && (members["spec"] as JsonObject)?["names"] is JsonObject;
}
