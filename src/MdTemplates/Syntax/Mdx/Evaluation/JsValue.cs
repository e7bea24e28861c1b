using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>
/// JavaScript's conversions. A value is null, <see cref="Undefined"/>, a bool, a double, a string,
/// an <see cref="IReadOnlyList{T}"/> of values or a <see cref="JsonObject"/>, and is never changed.
/// </summary>
internal static class JsValue
{
    public static object? From(JsonNode? node) => node switch
    {
        JsonValue scalar => JsProvenance.Read(scalar, FromScalar),
        JsonArray items => new DataList(items),
        _ => node,
    };

    /// <summary>The value's own node where it has one, and else a copy. It must not be changed.</summary>
    public static JsonNode? AsNode(object? value) => value is DataList list ? list.Items : value as JsonObject ?? ToJson(value);

    /// <summary>An equal value that stands for nothing in the data.</summary>
    public static object? Detached(object? value) => value switch
    {
        string text => new string(text.AsSpan()),
        double number => number,
        bool flag => flag,
        DataList list => new DataList(list.Items.DeepClone().AsArray()),
        IReadOnlyList<object?> items => items.Select(Detached).ToList(),
        _ => (value as JsonNode)?.DeepClone() ?? value,
    };

    /// <summary>A copy that belongs to no other node.</summary>
    public static JsonNode? ToJson(object? value) => JsProvenance.Copied(value, value switch
    {
        bool flag => flag,
        string text => text,
        double number when double.IsFinite(number) => JsonNode.Parse(JsNumber.Format(number)),
        DataList list => list.Items.DeepClone(),
        IReadOnlyList<object?> items => new JsonArray([.. items.Select(ToJson)]),
        JsonNode node => node.DeepClone(),
        _ => null,
    });

    public static bool IsMissing(object? value) => value is null or Undefined;

    public static bool IsTruthy(object? value) => value is not (null or Undefined or false or "" or 0d or double.NaN);

    public static double ToNumber(object? value) => value switch
    {
        double number => number,
        null or false => 0,
        true => 1,
        _ => JsNumber.Parse(ToText(value)),
    };

    /// <summary>A whole number, as methods take their positions and counts.</summary>
    public static double ToInteger(object? value) => ToNumber(value) is var number && double.IsNaN(number) ? 0 : Math.Truncate(number);

    /// <summary>A position between 0 and the length; a negative one counts from the end.</summary>
    public static int ToPosition(object? value, int length, int absent) =>
        value is Undefined ? absent : (int)Math.Clamp(ToInteger(value) is < 0 and var back ? back + length : ToInteger(value), 0, length);

    public static string ToText(object? value) => value switch
    {
        string text => text,
        double number => JsNumber.Format(number),
        bool flag => flag ? "true" : "false",
        null => "null",
        Undefined => "undefined",
        IReadOnlyList<object?> items => Limits.Join(",", items.Select(ToContent)),
        _ => "[object Object]",
    };

    /// <summary>The text inside a longer text, where a missing value shows as nothing, as it does in a slot.</summary>
    public static string ToContent(object? value) => IsMissing(value) ? "" : ToText(value);

    public static object? Member(object? owner, object? key) => (owner, key) switch
    {
        (JsonObject members, _) => members.TryGetPropertyValue(ToText(key), out var value) ? From(value) : Undefined.Value,
        (string text, "length") => (double)text.Length,
        (IReadOnlyList<object?> items, "length") => (double)items.Count,
        (string text, _) when ToIndex(key, text.Length) is { } index => text[index].ToString(),
        (IReadOnlyList<object?> items, _) when ToIndex(key, items.Count) is { } index => items[index],
        _ => Undefined.Value,
    };

    /// <summary>The argument at a position; undefined past the last.</summary>
    public static object? At(this object?[] arguments, int index) => index < arguments.Length ? arguments[index] : Undefined.Value;

    /// <summary>The step that <see cref="Member"/> takes in a list or an object of the data.</summary>
    public static PathStep? StepOf(object? owner, object? key) =>
        owner is JsonObject ? new PathStep(ToText(key)) : owner is DataList list && ToIndex(key, list.Count) is { } index ? new PathStep(index) : null;

    private static object? FromScalar(JsonValue scalar) => scalar.GetValueKind() switch
    {
        JsonValueKind.Null => null,
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        JsonValueKind.Number => JsonNumber.ToDouble(scalar),
        JsonValueKind.String => MdxDialect.Instance.Format(scalar),
        _ => scalar,
    };

    private static int? ToIndex(object? key, int length) =>
        int.TryParse(ToText(key), NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index < length ? index : null;
}
