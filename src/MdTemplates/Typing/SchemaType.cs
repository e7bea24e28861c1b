using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>The type that a JSON Schema gives a value. It only guides reading; <see cref="SchemaRules"/> validates.</summary>
internal sealed class SchemaType : DataType
{
    private static readonly string[] Combinators = ["allOf", "anyOf", "oneOf"];
    private readonly ConcurrentDictionary<PathStep, SchemaType?> described = [];
    private readonly SchemaIndex index;

    // The schemas that say something about the value, with references and combinations laid flat.
    private readonly List<JsonObject> parts = [];

    public SchemaType(JsonNode root)
        : this(new SchemaIndex(root), [root])
    {
    }

    private SchemaType(SchemaIndex index, List<JsonNode> schemas)
    {
        this.index = index;
        schemas.ForEach(Include);
        Members = [.. parts.SelectMany(part => part["properties"] as JsonObject ?? []).Select(member => member.Key).Distinct()];
        var values = parts.SelectMany(ValuesOf).ToList();
        var names = parts.SelectMany(TypesOf).ToHashSet();
        IsNullable = names.Remove("null") || values.Contains(null);
        Choices = [.. values.OfType<JsonValue>().Select(value => (value.ToString(), (JsonNode)value))];

        // A list of values beside a branch that takes any value of a type is only a list of suggestions.
        var isOpen = parts.Exists(part => part.Parent is JsonArray branches && branches.GetPropertyName() != "allOf" && !ValuesOf(part).Any() && TypesOf(part).Any(name => name != "null"));
        Kind = !isOpen && Choices.Any(choice => KindOf(choice.Value) == DataKind.Text) ? DataKind.Choice : KindOf(names, isOpen);
    }

    public override IReadOnlyList<string> Members { get; }

    public override DataType? this[PathStep step] => step.Name is { } name && !Members.Contains(name) ? Describe(step) : described.GetOrAdd(Folded(step), Describe);

    private static IEnumerable<JsonNode?> ValuesOf(JsonObject part) => part.TryGetPropertyValue("const", out var only) ? [only] : JsonText.ValuesOf(part["enum"]);

    private static IEnumerable<string> TypesOf(JsonObject part) => part["type"] is JsonValue one ? [one.ToString()] : JsonText.ValuesOf(part["type"]).Select(name => $"{name}");

    private static JsonArray? TupleOf(JsonObject part) => (part["prefixItems"] ?? part["items"]) as JsonArray;

    private static JsonNode? ChildOf(JsonObject part, PathStep step)
    {
        var others = part.ContainsKey("patternProperties") ? null : part["additionalProperties"];
        return step.Name is { } name
            ? (part["properties"] as JsonObject)?[name] ?? others
            : TupleOf(part)?.ElementAtOrDefault(step.Index) ?? part["items"] ?? others;
    }

    // The items of a plain list share one description.
    private PathStep Folded(PathStep step) => step.Name is null ? new PathStep(Math.Min(step.Index, parts.Max(part => TupleOf(part)?.Count) ?? 0)) : step;

    private SchemaType? Describe(PathStep step) =>
        parts.Select(part => ChildOf(part, step)).OfType<JsonObject>().ToList<JsonNode>() is { Count: > 0 } schemas ? new SchemaType(index, schemas) : null;

    private void Include(JsonNode? schema)
    {
        if (schema is JsonObject part && !parts.Contains(part))
        {
            parts.Add(part);
            Include(JsonText.IsString(part["$ref"], out var reference) ? index.Resolve(part, reference) : null);
            Combinators.SelectMany(keyword => JsonText.ValuesOf(part[keyword])).ToList().ForEach(Include);
        }
    }

    private DataKind KindOf(HashSet<string> names, bool hasAlternatives)
    {
        var texts = parts.Where(part => hasAlternatives ? TypesOf(part).Contains("string") : part.ContainsKey("format"));
        var formats = texts.Select(part => part["format"]?.ToString()).Distinct().ToList();
        return names.Order(StringComparer.Ordinal).ToArray() switch
        {
            ["string"] or [] when formats is ["date"] => DataKind.Date,
            ["string"] or [] when formats is ["date-time"] => DataKind.Instant,
            ["string"] => DataKind.Text,
            ["integer"] => DataKind.Integer,
            ["number"] or ["integer", "number"] => DataKind.Number,
            ["boolean"] => DataKind.Boolean,
            ["array"] => DataKind.List,
            ["object"] => DataKind.Object,
            [] when Choices.Count > 0 => KindOf(Choices[0].Value),
            [] when Members.Count > 0 => DataKind.Object,
            _ => DataKind.Any,
        };
    }
}
