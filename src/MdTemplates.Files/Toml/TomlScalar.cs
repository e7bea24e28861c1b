using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace MdTemplates.Files.Toml;

/// <summary>What a value means as data. Dates, times, <c>inf</c> and <c>nan</c> are texts, as they are written.</summary>
internal static class TomlScalar
{
    private const string Time = @"([01][0-9]|2[0-3]):[0-5][0-9](?<seconds>:([0-5][0-9]|60)(\.[0-9]+)?)?";

    private static readonly Regex Date =
        new($@"^((?<day>[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}})([Tt ]{Time}([Zz]|[-+]([01][0-9]|2[0-3]):[0-5][0-9])?)?|{Time})\z");

    private static readonly Regex Decimal = new(@"^-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?\z");

    public static TomlKind KindOf(ValueSyntax syntax) => syntax switch
    {
        StringValueSyntax => TomlKind.String,
        IntegerValueSyntax => TomlKind.Integer,
        FloatValueSyntax => TomlKind.Float,
        BooleanValueSyntax => TomlKind.Boolean,
        DateTimeValueSyntax => TomlKind.Date,
        ArraySyntax => TomlKind.Array,
        _ => TomlKind.InlineTable,
    };

    /// <summary>Null for a number or a date that only looks like one.</summary>
    public static JsonNode? Read(ValueSyntax syntax, string written) => syntax switch
    {
        StringValueSyntax text => written.Contains('\r') ? ReadString(written) : text.Value,
        BooleanValueSyntax flag => flag.Value,
        DateTimeValueSyntax => IsDate(written) ? written : null,

        // Beyond 63 bits, the parser wraps around.
        IntegerValueSyntax number when written is ['0', 'x' or 'o' or 'b', ..] =>
            number.Value < 0 ? null : JsonNode.Parse(number.Value.ToString(CultureInfo.InvariantCulture)),
        _ when IsSpecialFloat(written) => written,
        _ => written.Replace("_", "").TrimStart('+') is var digits && Decimal.IsMatch(digits) ? JsonNode.Parse(digits) : null,
    };

    /// <summary>The text of a string with its quotes, whose line ends are read as line feeds; null if it is not one string.</summary>
    public static string? ReadString(string written) => (Parse(written.Replace("\r\n", "\n")) as StringValueSyntax)?.Value;

    public static bool IsSpecialFloat(string text) => text is "inf" or "+inf" or "-inf" or "nan" or "+nan" or "-nan";

    /// <summary>Whether the text can stand without quotes. Readers of TOML 1.0 need a time's seconds, unless the model has none either.</summary>
    public static bool CanBeDate(string text, string model) =>
        IsDate(text) && (!LacksSeconds(text) || LacksSeconds(model)) && Parse(text) is DateTimeValueSyntax;

    private static bool LacksSeconds(string date) => date.Contains(':') && !Date.Match(date).Groups["seconds"].Success;

    private static bool IsDate(string text) =>
        Date.Match(text) is { Success: true } match
        && (match.Groups["day"] is not { Success: true } day
            || DateOnly.TryParseExact(day.Value, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _));

    private static ValueSyntax? Parse(string written)
    {
        var line = $"v = {written}";
        var document = SyntaxParser.Parse(line + "\n", validate: false);
        return !document.HasErrors && document.KeyValues.First().Value is { } value && value.Span.End.Offset == line.Length - 1 ? value : null;
    }
}
