using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Json.More;
using Json.Schema;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>
/// A schema's rules for one number or text. The validator reads numbers as decimals and counts a text's graphemes, so these rules move
/// under a keyword of our own. Its registries serve the whole process, and replacing its keywords would change an application's other schemas.
/// </summary>
[SchemaKeyword(Name)]
[SchemaSpecVersion(SpecVersion.Draft6)]
[SchemaSpecVersion(SpecVersion.Draft7)]
[SchemaSpecVersion(SpecVersion.Draft201909)]
[SchemaSpecVersion(SpecVersion.Draft202012)]
[JsonConverter(typeof(Converter))]
internal sealed class ValueKeyword(JsonObject rules) : IJsonSchemaKeyword
{
    /// <summary>The key of the error for a value of which it cannot be told whether it fits.</summary>
    public const string Undecided = "undecided";

    private const string Name = "x-mdt-value";

    private readonly JsonObject rules = rules;
    private readonly SchemaPattern? pattern = JsonText.IsString(rules["pattern"], out var source) ? new(source) : null;

    static ValueKeyword() => SchemaKeywordRegistry.Register<ValueKeyword>(ValueKeywordContext.Default);

    /// <summary>The schema's text, with the rules moved. A malformed rule stays, for the validator to refuse.</summary>
    public static string Gather(JsonNode schema)
    {
        var copy = schema.DeepClone();
        foreach (var part in new SchemaIndex(copy).Parts)
        {
            var moved = part.Where(rule => IsOurs(rule.Key, rule.Value)).ToList();
            moved.ForEach(rule => part.Remove(rule.Key));
            if (moved.Count > 0)
            {
                part[Name] = new JsonObject(moved);
            }
        }

        return copy.ToJsonString();
    }

    public KeywordConstraint GetConstraint(SchemaConstraint schemaConstraint, ReadOnlySpan<KeywordConstraint> localConstraints, EvaluationContext context) =>
        new(Name, (evaluation, _) => Evaluate(evaluation.LocalInstance, evaluation.Results));

    private static bool IsOurs(string keyword, JsonNode? value) => keyword switch
    {
        "minimum" or "maximum" or "exclusiveMinimum" or "exclusiveMaximum" => ExactNumber.Of(value) is not null,
        "multipleOf" => ExactNumber.Of(value) is { Sign: > 0 },
        "minLength" or "maxLength" => ExactNumber.Of(value) is { Sign: >= 0, IsWhole: true },
        "type" => NamesIn(value).Contains("integer") && NamesIn(value).All(SchemaRules.Types.Contains),
        "pattern" or "format" => JsonText.IsString(value, out _),
        _ => false,
    };

    private static List<string> NamesIn(JsonNode? type) => type is JsonArray several ? [.. several.Select(name => $"{name}")] : [$"{type}"];

    private static string? OfType(JsonNode type, JsonNode? value, ExactNumber? number)
    {
        var name = value?.GetValueKind() switch
        {
            JsonValueKind.Number => "number",
            JsonValueKind.String => "string",
            JsonValueKind.True or JsonValueKind.False => "boolean",
            JsonValueKind.Array => "array",
            JsonValueKind.Object => "object",
            _ => "null",
        };
        return number is { IsWhole: true } || NamesIn(type).Contains(name) ? null : $"Value is \"{name}\" but should be \"{string.Join(", ", NamesIn(type))}\"";
    }

    private static string? OfNumber(string keyword, JsonNode limit, ExactNumber number) => (keyword, ExactNumber.Of(limit)!) switch
    {
        ("minimum", var least) when number.Compare(least) < 0 => "at least",
        ("maximum", var most) when number.Compare(most) > 0 => "at most",
        ("exclusiveMinimum", var below) when number.Compare(below) <= 0 => "greater than",
        ("exclusiveMaximum", var above) when number.Compare(above) >= 0 => "less than",
        ("multipleOf", var divisor) when !number.IsMultipleOf(divisor) => "a multiple of",
        _ => null,
    };

    private static int CompareLength(string text, JsonNode limit) => ExactNumber.Of(text.EnumerateRunes().Count())!.Compare(ExactNumber.Of(limit)!);

    private void Evaluate(JsonNode? value, EvaluationResults results)
    {
        var number = ExactNumber.Of(value);
        foreach (var (keyword, limit) in rules)
        {
            var (key, fault) = keyword == "type" ? (keyword, OfType(limit!, value, number))
                : JsonText.IsString(value, out var text) ? OfText(keyword, limit!, text)
                : number is not null && OfNumber(keyword, limit!, number) is { } wanted ? (keyword, $"{value} should be {wanted} {limit}")
                : (keyword, null);
            if (fault is not null)
            {
                results.Fail(key, fault);
            }
        }
    }

    private (string Key, string? Fault) OfText(string keyword, JsonNode limit, string text) => keyword switch
    {
        "minLength" when CompareLength(text, limit) < 0 => (keyword, $"Value should be at least {limit} characters"),
        "maxLength" when CompareLength(text, limit) > 0 => (keyword, $"Value should be at most {limit} characters"),
        "format" when !SchemaFormats.Fits(limit.ToString(), text) => (keyword, $"Value does not match format \"{limit}\""),
        "pattern" => pattern!.Matches(text) switch
        {
            true => (keyword, null),
            false => (keyword, "The string value is not a match for the indicated regular expression"),
            null => (Undecided, $"It cannot be checked: the pattern {(pattern.IsReadable ? "takes too long on it" : "is not one that .NET reads")}"),
        },
        _ => (keyword, null),
    };

    internal sealed class Converter : WeaklyTypedJsonConverter<ValueKeyword>
    {
        public override ValueKeyword Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonNode.Parse(ref reader) is JsonObject rules && rules.All(rule => IsOurs(rule.Key, rule.Value))
                ? new ValueKeyword(rules)
                : throw new JsonException($"The keyword {Name} is reserved.");

        public override void Write(Utf8JsonWriter writer, ValueKeyword value, JsonSerializerOptions options) => value.rules.WriteTo(writer);
    }
}
