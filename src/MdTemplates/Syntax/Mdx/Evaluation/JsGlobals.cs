using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax.Mdx.Terms;
using static MdTemplates.Syntax.Mdx.Evaluation.JsValue;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>The functions and constants that a template can name. All give the same result on every render.</summary>
internal static class JsGlobals
{
    private const int MaxJsonIndent = 10;

    public static IReadOnlyDictionary<string, double> Constants { get; } = new Dictionary<string, double> { ["Math.PI"] = Math.PI, ["Math.E"] = Math.E };

    public static IReadOnlyDictionary<string, Func<object?[], object?>> Functions { get; } = new Dictionary<string, Func<object?[], object?>>
    {
        ["String"] = a => ToContent(a.At(0)),
        ["Number"] = a => a.Length == 0 ? 0d : ToNumber(a[0]),
        ["Boolean"] = a => IsTruthy(a.At(0)),
        ["parseInt"] = a => JsNumber.ParseInteger(ToText(a.At(0)), ToInteger(a.At(1))),
        ["parseFloat"] = a => JsNumber.ParseStart(ToText(a.At(0))),
        ["isNaN"] = a => double.IsNaN(ToNumber(a.At(0))),
        ["encodeURIComponent"] = a => Encode(a.At(0), kept: "-_.!~*'()"),
        ["encodeURI"] = a => Encode(a.At(0), kept: "-_.!~*'();/?:@&=+$,#"),
        ["Array.isArray"] = a => a.At(0) is IReadOnlyList<object?>,
        ["Number.isInteger"] = a => a.At(0) is double number && double.IsInteger(number),
        ["Number.isFinite"] = a => a.At(0) is double number && double.IsFinite(number),
        ["Object.keys"] = a => Entries(a.At(0)).Select(entry => entry[0]).ToList(),
        ["Object.values"] = a => Entries(a.At(0)).Select(entry => entry[1]).ToList(),
        ["Object.entries"] = a => Entries(a.At(0)).ToList<object?>(),
        ["JSON.stringify"] = a => a.At(0) is Undefined ? Undefined.Value : JsJson.Stringify(a[0], JsonIndent(a.At(2)), KeysIn(a.At(1))),
        ["Math.abs"] = Numeric(Math.Abs),
        ["Math.cbrt"] = Numeric(Math.Cbrt),
        ["Math.ceil"] = Numeric(Math.Ceiling),
        ["Math.cos"] = Numeric(Math.Cos),
        ["Math.exp"] = Numeric(Math.Exp),
        ["Math.floor"] = Numeric(Math.Floor),
        ["Math.log"] = Numeric(Math.Log),
        ["Math.log10"] = Numeric(Math.Log10),
        ["Math.log2"] = Numeric(Math.Log2),
        ["Math.max"] = a => a.Select(ToNumber).Aggregate(double.NegativeInfinity, Math.Max),
        ["Math.min"] = a => a.Select(ToNumber).Aggregate(double.PositiveInfinity, Math.Min),
        ["Math.pow"] = a => Math.Pow(ToNumber(a.At(0)), ToNumber(a.At(1))),
        ["Math.round"] = Numeric(x => x - Math.Floor(x) >= 0.5 ? Math.Ceiling(x) : Math.Floor(x)),
        ["Math.sign"] = Numeric(x => double.IsNaN(x) ? x : Math.Sign(x)),
        ["Math.sin"] = Numeric(Math.Sin),
        ["Math.sqrt"] = Numeric(Math.Sqrt),
        ["Math.tan"] = Numeric(Math.Tan),
        ["Math.trunc"] = Numeric(Math.Truncate),
    };

    private static Func<object?[], object?> Numeric(Func<double, double> function) => a => function(ToNumber(a.At(0)));

    private static IEnumerable<object?[]> Entries(object? value) => value switch
    {
        JsonObject members => Asides.Without(members).Select(member => new[] { member.Key, From(member.Value) }),
        IReadOnlyList<object?> items => items.Select((item, index) => new[] { JsNumber.Format(index), item }),
        _ => [],
    };

    private static List<string>? KeysIn(object? replacer) => (replacer as IReadOnlyList<object?>)?.Select(ToText).Distinct().ToList();

    private static string JsonIndent(object? value) =>
        value is string text ? text[..Math.Min(text.Length, MaxJsonIndent)] : new string(' ', (int)Math.Clamp(ToInteger(value), 0, MaxJsonIndent));

    private static string Encode(object? value, string kept) => Limits.Join("", Encoding.UTF8.GetBytes(ToContent(value))
        .Select(code => char.IsAsciiLetterOrDigit((char)code) || kept.Contains((char)code) ? ((char)code).ToString() : $"%{code:X2}"));
}
