using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using MdTemplates.Data;
using MdTemplates.Messages;

namespace MdTemplates.Typing;

/// <summary>Validates data against a JSON Schema. The validator is reached only through this class, and so is loaded only when there is a schema.</summary>
internal sealed class SchemaRules
{
    public static readonly string[] Types = ["string", "number", "integer", "boolean", "array", "object", "null"];

    private readonly JsonSchema schema;
    private readonly EvaluationOptions options = new()
    {
        OutputFormat = OutputFormat.Hierarchical,
        RequireFormatValidation = true,
        ProcessCustomKeywords = true,
        Culture = CultureInfo.InvariantCulture,
    };

    /// <exception cref="TemplateException">It is no valid schema.</exception>
    public SchemaRules(JsonNode source)
    {
        Type = new SchemaType(source);

        // SchemaSource refuses what is outside. The validator also asks for inner schemas while it looks for a dynamic anchor.
        options.SchemaRegistry.Fetch = _ => null;
        try
        {
            schema = JsonSchema.FromText(ValueKeyword.Gather(source));

            // References are resolved on first use.
            schema.Evaluate(new JsonObject(), options);
        }
        catch (Exception error) when (error is JsonException or JsonSchemaException or RefResolutionException or ArgumentException or InvalidOperationException or FormatException)
        {
            throw new TemplateException(TypeMessages.BadSchema(UnknownType(source) ?? WithoutBase(error.Message)));
        }
    }

    public DataType Type { get; }

    public List<Fault> Check(JsonNode? data)
    {
        try
        {
            // The validator builds its caches as it goes.
            lock (options)
            {
                var result = schema.Evaluate(data, options);
                var faults = FaultsOf(result, data);
                AddUndecided(result, data, faults);
                return faults.ConvertAll(fault => OfValue(fault, data));
            }
        }
        catch (RegexMatchTimeoutException)
        {
            return [TypeMessages.Invalid([], null, "It cannot be checked: a pattern for the names of members takes too long")];
        }
        catch (Exception error) when (error is FormatException or OverflowException or InvalidOperationException or JsonSchemaException or RefResolutionException or ArgumentException)
        {
            return [TypeMessages.Invalid([], null, $"It cannot be checked: {WithoutBase(error.Message)}")];
        }
    }

    // Under "not" or "if", a rule that could not be checked would count in the value's favour.
    private static void AddUndecided(EvaluationResults result, JsonNode? data, List<Fault> faults)
    {
        if (result.HasErrors && result.Errors!.TryGetValue(ValueKeyword.Undecided, out var message))
        {
            var rule = $"{result.EvaluationPath}/{ValueKeyword.Undecided}";
            var fault = TypeMessages.Invalid(JsonSteps.FromPointer(data, result.InstanceLocation.ToString()), rule, message);
            if (!faults.Exists(other => other.Rule == rule && other.Path == fault.Path))
            {
                faults.Add(fault);
            }
        }

        foreach (var detail in result.HasDetails ? result.Details : [])
        {
            AddUndecided(detail, data, faults);
        }
    }

    // That the old value broke a rule does not excuse a new one.
    private static Fault OfValue(Fault fault, JsonNode? data) =>
        JsonSteps.Find(data, fault.Steps) is JsonValue value ? fault with { Rule = $"{fault.Rule} {value.ToJsonString()}" } : fault;

    // The validator makes up an address for a schema that has no $id.
    private static string WithoutBase(string message) => Regex.Replace(message, @"https://json-everything\.\w+/[\w-]*", "");

    private static string? UnknownType(JsonNode? node)
    {
        var declared = (node as JsonObject)?["type"];
        var names = declared is JsonArray several ? [.. several] : new[] { declared };
        return names.OfType<JsonValue>().FirstOrDefault(name => !Types.Contains(name.ToString())) is { } unknown
            ? $"{JsonSteps.Spell(JsonSteps.To(unknown))} is {Quote.Of(unknown)}. Write one of {string.Join(", ", Types)}."
            : JsonSteps.Children(node).Where(child => child.Step.Name is not ("const" or "enum" or "default" or "examples"))
                .Select(child => UnknownType(child.Value)).FirstOrDefault(found => found is not null);
    }

    private static List<Fault> FaultsOf(EvaluationResults result, JsonNode? data)
    {
        if (result.IsValid)
        {
            return [];
        }

        var (steps, rule) = (JsonSteps.FromPointer(data, result.InstanceLocation.ToString()), result.EvaluationPath.ToString());
        List<Fault> faults = [];
        foreach (var (keyword, message) in result.Errors ?? new Dictionary<string, string>())
        {
            // Each missing member is a fault of its own, so that supplying one is not blamed for the others.
            var parts = keyword == "required" ? NamesIn(message) : [];
            faults.AddRange(parts.Count > 0
                ? parts.Select(name => TypeMessages.Invalid([.. steps, new(name)], $"{rule}/required", "It is required"))
                : [TypeMessages.Invalid(steps, $"{rule}/{keyword}", message)]);
        }

        var keywords = result.Details.ToLookup(detail => detail.EvaluationPath.ToString()[rule.Length..].Split('/').ElementAtOrDefault(1));
        foreach (var branches in keywords)
        {
            var found = branches.Key switch
            {
                "not" when branches.Any(branch => branch.IsValid) => [TypeMessages.Invalid(steps, $"{rule}/not", "The schema forbids this value")],
                "if" or "not" or "contains" => [],
                "anyOf" or "oneOf" when branches.Any(branch => branch.IsValid) => [],
                _ => branches.SelectMany(branch => FaultsOf(branch, data)),
            };

            // Under other keywords, the rest of this value or an item's place decides whether a rule applies.
            var alwaysApplies = branches.Key is "properties" or "patternProperties" or "additionalProperties" or "allOf" or "$ref"
                || (branches.Key is "items" && !keywords.Contains("prefixItems") && branches.First().EvaluationPath.ToString() == $"{rule}/items");
            faults.AddRange(alwaysApplies ? found : found.Select(fault => fault with { Scope = steps.Count }));
        }

        return faults.Count > 0 ? faults : [TypeMessages.Invalid(steps, rule, "The schema does not allow this value")];
    }

    private static List<string> NamesIn(string message)
    {
        var (start, end) = (message.IndexOf('['), message.LastIndexOf(']'));
        return start >= 0 && end > start ? [.. JsonNode.Parse(message[start..(end + 1)])!.AsArray().Select(name => $"{name}")] : [];
    }
}
