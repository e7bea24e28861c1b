using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Files.Csv;

/// <summary>What a cell's text is to a spreadsheet.</summary>
internal static class CsvValue
{
    private const string Digits = @"[.,]?[0-9]([.,'’\p{Zs}]?[0-9])*([eE][-+]?[0-9]+)?";

    private static readonly Regex Number = new($@"^[-+]?{Digits}\z", RegexOptions.ExplicitCapture);

    // A signed amount with its currency or unit, or the dashes that stand for no value.
    private static readonly Regex Harmless =
        new($@"^([-+](\p{{Sc}} ?)?{Digits}(\p{{Zs}}?[%\p{{Sc}}]|\p{{Zs}}[°\p{{L}}]{{1,3}})?|-+|[+=@])\z", RegexOptions.ExplicitCapture);

    /// <summary>In the spelling of any culture.</summary>
    public static bool IsNumber(string text) => Number.IsMatch(text);

    /// <summary>Spreadsheets skip white space before the sign, and East Asian ones take its wide form too.</summary>
    public static bool IsFormula(string text) =>
        text.Trim() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..] trimmed && !Harmless.IsMatch(trimmed);

    /// <summary>What a cell holds of a value that is neither a list nor an object.</summary>
    public static string TextOf(JsonNode? value) => CsvCell.WithLineFeeds(value?.ToString() ?? "");
}
