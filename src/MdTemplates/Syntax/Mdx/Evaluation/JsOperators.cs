using System.Text.Json.Nodes;
using MdTemplates.Syntax.Mdx.Terms;
using static MdTemplates.Syntax.Mdx.Evaluation.JsValue;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>The operators that evaluate all their operands.</summary>
internal static class JsOperators
{
    public static object Apply(string symbol, object? operand) => symbol switch
    {
        "!" => !IsTruthy(operand),
        "-" => -ToNumber(operand),
        "+" => ToNumber(operand),
        _ => operand switch { Undefined => "undefined", bool => "boolean", double => "number", string => "string", _ => "object" },
    };

    public static object Apply(string symbol, object? left, object? right) => symbol switch
    {
        "===" => AreSame(left, right),
        "!==" => !AreSame(left, right),
        "==" => AreAlike(left, right),
        "!=" => !AreAlike(left, right),
        "<" => Compare(left, right) < 0,
        "<=" => Compare(left, right) <= 0,
        ">" => Compare(left, right) > 0,
        ">=" => Compare(left, right) >= 0,
        "+" when ToPrimitive(left) is string || ToPrimitive(right) is string => Limits.Join("", [ToContent(left), ToContent(right)]),
        "+" => ToNumber(left) + ToNumber(right),
        "-" => ToNumber(left) - ToNumber(right),
        "*" => ToNumber(left) * ToNumber(right),
        "/" => ToNumber(left) / ToNumber(right),
        "%" => ToNumber(left) % ToNumber(right),
        _ => Math.Pow(ToNumber(left), ToNumber(right)),
    };

    public static bool AreSame(object? left, object? right) => (left, right) switch
    {
        (double x, double y) => x == y,
        (string first, string second) => Accents.AreSame(first, second),
        _ => Equals(left, right),
    };

    private static bool AreAlike(object? left, object? right) =>
        IsMissing(left) || IsMissing(right) ? IsMissing(left) && IsMissing(right)
        : (IsContainer(left) && IsContainer(right)) || (left is string && right is string) ? AreSame(left, right)
        : Compare(left, right) == 0;

    /// <summary>Null when the two have no order, as with NaN.</summary>
    private static int? Compare(object? left, object? right)
    {
        if (ToPrimitive(left) is string first && ToPrimitive(right) is string second)
        {
            return string.CompareOrdinal(first, second);
        }

        var (x, y) = (ToNumber(left), ToNumber(right));
        return double.IsNaN(x) || double.IsNaN(y) ? null : x.CompareTo(y);
    }

    private static bool IsContainer(object? value) => value is IReadOnlyList<object?> or JsonObject;

    private static object? ToPrimitive(object? value) => IsContainer(value) ? ToText(value) : value;
}
