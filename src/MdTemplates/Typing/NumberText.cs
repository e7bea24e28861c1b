using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Typing;

/// <summary>Reads numbers as people type them in English. A comma only ever groups thousands, so <c>1,2</c> is no number.</summary>
internal static class NumberText
{
    /// <summary>Most JSON readers hold a number as a double, which keeps this many digits.</summary>
    private const int ExactDigits = 15;

    private static readonly Regex Number = new("""
        ^(?<sign>[-+\u2212])?
        (?<whole>0 | [1-9][0-9]* | [1-9][0-9]{0,2}(?:,[0-9]{3})+ | [1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}
            | [1-9][0-9]{0,2}(?:[\u0020\u00A0\u2009\u202F][0-9]{3})+ | (?=\.[0-9]))
        (?<rest>(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,9})?)\z
        """, RegexOptions.IgnorePatternWhitespace);

    /// <summary>The number keeps the digits that were typed, as the last one of <c>1.10</c>.</summary>
    public static JsonNode? Read(string text)
    {
        if (Number.Match(text) is not { Success: true } match)
        {
            return null;
        }

        var sign = match.Groups["sign"].Value is "" or "+" ? "" : "-";
        var whole = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit)).PadLeft(1, '0');
        return JsonNode.Parse(sign + whole + match.Groups["rest"].Value);
    }

    /// <summary>The text with English marks in place of a culture's; null unless it is a number in that culture.</summary>
    public static string? InEnglish(string text, NumberFormatInfo format)
    {
        // Keyboards have a straight apostrophe where a culture has a curly one, and editors curl it.
        static string Straight(string marks) => marks.Replace('\u2019', '\'');

        var (point, group) = (format.NumberDecimalSeparator, Straight(format.NumberGroupSeparator));
        var english = string.Concat(Straight(text).Select(each => each.ToString()).Select(mark =>
            mark == point ? "." : mark == group && !string.IsNullOrWhiteSpace(group) ? "," : mark is "." or "," ? "?" : mark));
        return Number.IsMatch(english) ? english : null;
    }

    /// <summary>For a text with no type to go by, in which <c>+44 123 456</c> may be a telephone number and <c>12e34</c> a hash.</summary>
    public static JsonNode? ReadPlain(string text) =>
        text.Count(char.IsAsciiDigit) <= ExactDigits && !text.AsSpan().ContainsAny('e', 'E') && Read(text) is { } number && number.ToJsonString() == text ? number : null;

    /// <summary><c>2.0</c> is 2, but <c>2.000</c> may be two thousand.</summary>
    public static JsonNode? ReadWhole(string text)
    {
        var number = Read(text);
        if (number?.ToJsonString() is not { } spelling || !spelling.AsSpan().ContainsAny('.', 'e', 'E'))
        {
            return number;
        }

        if (text.EndsWith(".000", StringComparison.Ordinal) || !decimal.TryParse(spelling, NumberStyles.Float, CultureInfo.InvariantCulture, out var value))
        {
            return null;
        }

        var whole = JsonNode.Parse(decimal.Truncate(value).ToString("0", CultureInfo.InvariantCulture));
        return JsonNode.DeepEquals(whole, number) ? whole : null;
    }
}
