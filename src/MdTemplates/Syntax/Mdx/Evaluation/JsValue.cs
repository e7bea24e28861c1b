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
    public static object? From(JsonNode? node) => node?.GetValueKind() switch
    {
        null or JsonValueKind.Null => null,
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        JsonValueKind.Number => JsonNumber.ToDouble(node),
        JsonValueKind.String => MdxDialect.Instance.Format(node),
        _ => node is JsonArray items ? new DataList(items) : node,
    };

    /// <summary>A copy that belongs to no other node.</summary>
    public static JsonNode? ToJson(object? value) => value switch
    {
        bool flag => flag,
        string text => text,
        double number when double.IsFinite(number) => JsonNode.Parse(JsNumber.Format(number)),
        DataList list => list.Items.DeepClone(),
        IReadOnlyList<object?> items => new JsonArray([.. items.Select(ToJson)]),
        JsonNode node => node.DeepClone(),
        _ => null,
    };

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

    private static int? ToIndex(object? key, int length) =>
        int.TryParse(ToText(key), NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index < length ? index : null;
}
