using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>Finds a method by its name and its receiver.</summary>
internal static class JsMethods
{
    private const int MaxDecimals = 100;

    private static readonly string[] NumberMethods = ["toFixed", "toLocaleString", "toString"];

    public static IReadOnlyList<string> Names { get; } = [.. TextMethods.All.Keys.Union(ListMethods.All.Keys).Union(NumberMethods)];

    /// <summary>No method takes a locale or a radix, and ignoring one would give a wrong text.</summary>
    public static int MostArguments(string method) => method switch { "toLocaleString" or "toString" => 0, "localeCompare" => 1, _ => int.MaxValue };

    /// <summary>Numbers and strings take each other's methods: data that was read from a document may hold either.</summary>
    public static object? Call(object? receiver, string method, object?[] arguments, CultureInfo? culture) => (receiver, method) switch
    {
        (null or Undefined, _) => Undefined.Value,
        (double number, "toLocaleString") => JsNumber.Grouped(number, culture),
        (_, "toString" or "toLocaleString") => JsValue.ToText(receiver),
        (double or string, "toFixed") => JsNumber.Fixed(JsValue.ToNumber(receiver), (int)Math.Clamp(JsValue.ToInteger(arguments.At(0)), 0, MaxDecimals)),
        (IReadOnlyList<object?> items, _) when ListMethods.All.TryGetValue(method, out var call) => call(items, arguments),
        (string or double or bool, _) when TextMethods.All.TryGetValue(method, out var call) => call(JsValue.ToText(receiver), arguments),
        _ => throw new EvaluationException((expression, span) => SyntaxMessages.WrongReceiver(expression, Kind(receiver), method, span)),
    };

    private static string Kind(object receiver) =>
        receiver switch { string => "a text", double => "a number", bool => "a boolean", JsonObject => "an object", _ => "a list" };
}
