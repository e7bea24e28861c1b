using System.Globalization;
using MdTemplates.Syntax.Functions;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Recognises a call that writes one value of the data in a format that can be read.</summary>
internal static class ScriptFormats
{
    private const string Date = "date.to_string";
    private const string Number = "math.format";

    private static readonly Dictionary<char, string> Specifiers = new()
    {
        ['Y'] = "yyyy",
        ['y'] = "yy",
        ['m'] = "MM",
        ['B'] = "MMMM",
        ['b'] = "MMM",
        ['h'] = "MMM",
        ['d'] = "dd",
        ['e'] = "d",
        ['A'] = "dddd",
        ['a'] = "ddd",
        ['H'] = "HH",
        ['k'] = "H",
        ['I'] = "hh",
        ['l'] = "h",
        ['M'] = "mm",
        ['S'] = "ss",
        ['p'] = "tt",
        ['P'] = "tt",
        ['F'] = "yyyy'-'MM'-'dd",
        ['D'] = "MM'/'dd'/'yy",
        ['T'] = "HH':'mm':'ss",
        ['R'] = "HH':'mm",
        ['%'] = @"\%",
    };

    public static bool IsFormat(string? function) => function is Date or Number;

    public static ValueFormat? Of(ScriptExpression expression, ScriptCompiler compiler)
    {
        if (compiler.Places.Stages(expression) is not (var source, [.. var before, var last]) || before is not ([] or ["date.parse"]))
        {
            return null;
        }

        // The constants follow the value, which a pipe passes by itself.
        var call = LastStage(expression) as ScriptFunctionCall;
        List<ScriptExpression> others = [.. call?.Arguments.Skip(ReferenceEquals(call, expression) ? 1 : 0) ?? []];
        var culture = compiler.Composer.Options.Culture;
        (FormatKind Kind, string? Pattern)? format = (last, others.ConvertAll(each => (each.Unwrap() as ScriptLiteral)?.Value as string)) switch
        {
            ("object.to_json", []) => (FormatKind.Json, ""),
            (Date, [{ } pattern]) => (FormatKind.Date, Translated(pattern)),
            (Number, [{ } pattern]) => (FormatKind.Number, pattern),
            (Date or Number, [{ } pattern, { } name]) when (culture = CultureNamed(name)) is not null =>
                last == Date ? (FormatKind.Date, Translated(pattern)) : (FormatKind.Number, pattern),
            (_, [{ } pattern]) when DataFunctions.KindOf(last) is { } kind && compiler.Composer.Calls(last) => (kind, pattern),
            _ => null,
        };
        return format is (var known, { } written) && (before.Count == 0 || known == FormatKind.Date) && compiler.Places.PathOf(source) is { } input
            ? new ValueFormat(input, known, written, culture)
            : null;
    }

    private static ScriptExpression? LastStage(ScriptExpression? expression) => expression is ScriptPipeCall pipe ? LastStage(pipe.To) : expression;

    private static CultureInfo? CultureNamed(string name)
    {
        try
        {
            return CultureInfo.GetCultureInfo(name);
        }
        catch (CultureNotFoundException)
        {
            // Rendering says so.
            return null;
        }
    }

    // Null when it has a specifier that .NET lacks.
    private static string? Translated(string pattern)
    {
        List<string?> parts = [];
        for (var at = 0; at < pattern.Length; at++)
        {
            parts.Add(pattern[at] == '%' && at + 1 < pattern.Length
                ? Specifiers.GetValueOrDefault(pattern[++at]) : pattern[at] == ' ' ? " " : $@"\{pattern[at]}");
        }

        // The empty quotes keep a single letter from being one of .NET's standard patterns.
        return parts.Contains(null) ? null : string.Concat(parts) + "''";
    }
}
