using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Syntax.Functions;

/// <summary>The functions that both languages have. A user's function of the same name takes the place of one.</summary>
internal static class DataFunctions
{
    public const string ReadOnly = "readonly";
    public const string Resolve = "resolve";
    public const string Leaves = "leaves";
    public const string Comment = "comment";
    public const string Place = "place";
    public const string FormatDate = "formatDate";
    public const string FormatNumber = "formatNumber";

    public static IReadOnlyList<string> Names { get; } = [ReadOnly, Resolve, Leaves, Comment, Place, FormatDate, FormatNumber];

    /// <summary>The result may be a part of the data, and must not be changed.</summary>
    /// <param name="name">Any but <see cref="ReadOnly"/>, which each language has to do itself.</param>
    /// <param name="first">The first argument, and where the data has it.</param>
    /// <param name="second">The second argument.</param>
    /// <param name="scope">The render's.</param>
    /// <param name="culture">That of the options.</param>
    /// <exception cref="FormatException">A pattern is malformed.</exception>
    public static Finding Call(string name, Finding first, JsonNode? second, Scope scope, CultureInfo? culture) => name switch
    {
        Resolve => Follow(first, scope.Provenance),
        Leaves => new(LeavesOf(first.Value, withOwners: second?.GetValueKind() == JsonValueKind.True, scope), null),
        Comment => first.Origin is { Step.Name: { } key } origin && origin with { Step = new PathStep(Asides.CommentOf(key)) } is var above
            ? new(above.Value, above)
            : new(null, null),
        Place => new(PlaceOf(first, scope.Provenance), null),
        _ => new(Format(name, first.Value, second?.ToString(), culture ?? CultureInfo.InvariantCulture), null),
    };

    public static FormatKind? KindOf(string? name) => name switch { FormatDate => FormatKind.Date, FormatNumber => FormatKind.Number, _ => null };

    /// <summary>A number, or a text that spells one, as a cell of a CSV file does.</summary>
    public static IFormattable? NumberOf(JsonNode? value) => (value as JsonValue)?.ToString() switch
    {
        var text when long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole) => whole,
        var text when decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var exact) && exact != 0 => exact,
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var large) && double.IsFinite(large) => large,
        _ => null,
    };

    // What is no date or number, such as "unknown", is shown as it is.
    private static JsonNode? Format(string name, JsonNode? value, string? pattern, CultureInfo culture)
    {
        if (pattern is null)
        {
            throw new FormatException($"It needs a pattern, such as '{(name == FormatDate ? "d MMMM yyyy" : "N2")}'.");
        }

        var typed = name == FormatDate ? IsoDate.Parse((value as JsonValue)?.ToString()) : NumberOf(value);
        return typed is null ? value : typed.ToString(pattern, culture);
    }

    private static Finding Follow(Finding start, Provenance provenance)
    {
        HashSet<string> followed = [];
        while (start.Value is JsonObject members && JsonText.IsString(members["$ref"], out var reference) && followed.Add(reference))
        {
            if (Target(reference, provenance.Data) is not { } target)
            {
                provenance.Unresolved.Add(reference);
                break;
            }

            provenance.HasFollowedReference = true;
            start = new Finding(target, provenance.Of(target));
        }

        return start;
    }

    private static JsonNode? Target(string reference, JsonNode? data)
    {
        var root = data as JsonObject;
        return root?.ContainsKey(Asides.Place) == true ? (root[Asides.References] as JsonObject)?[reference] : JsonSteps.FromReference(data, reference);
    }

    private static JsonArray? PlaceOf(Finding found, Provenance provenance)
    {
        if (found.Origin is null && (found.Value is null || provenance.InData(found.Value) != provenance.Data))
        {
            return null;
        }

        var outside = JsonText.ValuesOf((provenance.Data as JsonObject)?[Asides.Place]).Select(step => step?.DeepClone());
        return [.. outside, .. (found.Origin is { } origin ? provenance.StepsTo(origin) : []).Select(KeyOf)];
    }

    private static JsonNode KeyOf(PathStep step) => step.Name ?? (JsonNode)step.Index;

    private static JsonArray LeavesOf(JsonNode? top, bool withOwners, Scope scope)
    {
        JsonArray leaves = [];
        Collect(top, "");
        return leaves;

        static IEnumerable<(PathStep Step, JsonNode? Value)> Inside(JsonNode? node) =>
            JsonSteps.Children(node).Where(child => child.Step.Name is not { } name || !Asides.IsName(name));

        void Collect(JsonNode? owner, string path)
        {
            foreach (var (step, value) in Inside(owner))
            {
                scope.Root.Budget?.Spend(1);
                if (withOwners || !Inside(value).Any())
                {
                    var leaf = new JsonObject { ["path"] = step.AppendTo(path), [Variable.EntryKey] = KeyOf(step) };
                    leaf[Variable.EntryValue] = value?.DeepClone();
                    leaves.Add((JsonNode)leaf);
                    if (scope.Provenance.Of(owner, step) is { } origin)
                    {
                        scope.Provenance.Lend(leaf, Variable.EntryValue, origin);
                    }
                }

                Collect(value, step.AppendTo(path));
            }
        }
    }
}
