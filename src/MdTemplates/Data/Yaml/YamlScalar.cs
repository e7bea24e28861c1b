using System.Globalization;
using System.Numerics;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Data.Yaml;

/// <summary>What an unquoted YAML scalar means, and how to write a string so that it stays one.</summary>
internal static class YamlScalar
{
    /// <summary>Longer hexadecimal and octal numbers stay text: converting them takes quadratic time.</summary>
    private const int MaxRadixLength = 66;

    private static readonly Regex Decimal = new(@"^(?<sign>[-+]?)(?=\.?[0-9])(?<whole>0|[1-9][0-9]*)?(\.(?<fraction>[0-9]*))?(?<exponent>[eE][-+]?[0-9]+)?\z");
    private static readonly Regex Radix = new(@"^0(x[0-9a-fA-F]+|o[0-7]+)\z");

    /// <summary>What some reader of YAML 1.1 or 1.2 takes for a boolean, a number, a time of day, a date or a special key.</summary>
    private static readonly Regex Typed = new(
        """
        ^( ~ | null | true | false | yes | no | on | off | y | n | << | =
         | [-+]? \.(inf|nan)
         | [-+]? 0[box][0-9a-f_,]+
         | [-+]? ( [0-9][0-9_,]* (:[0-5]?[0-9])* (\.[0-9_]*)? | \.[0-9_]* ) (e[-+]?[0-9]+)?
         | [-+]? e[-+]?[0-9]+
         | -?[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}
           ( (t|[\ \t]+) [0-9]{1,2}:[0-9]{1,2}:[0-9]{1,2} (\.[0-9]*)? ([\ \t]* (z|[-+][0-9]{1,2}:?([0-9]{2})?))? )?
        )\z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    /// <summary>
    /// The value by the YAML 1.2 core schema. A number keeps its spelling where JSON allows it.
    /// Digits after a leading zero (<c>007</c>) stay a string, as do <c>.inf</c> and <c>.nan</c>, which JSON cannot hold.
    /// </summary>
    public static JsonNode? Resolve(string plainText) => plainText switch
    {
        "" or "~" or "null" or "Null" or "NULL" => null,
        "true" or "True" or "TRUE" => JsonValue.Create(true),
        "false" or "False" or "FALSE" => JsonValue.Create(false),
        _ when Decimal.Match(plainText) is { Success: true } number => JsonNode.Parse(AsJson(number.Groups)),
        { Length: <= MaxRadixLength } when Radix.IsMatch(plainText) => JsonNode.Parse(FromRadix(plainText)),
        _ => JsonValue.Create(plainText),
    };

    /// <summary>Whether the text, without quotes, reads back as this same string in both YAML 1.1 and 1.2.</summary>
    /// <param name="text">The string.</param>
    /// <param name="inFlow">It stands inside <c>[…]</c> or <c>{…}</c>.</param>
    public static bool IsSafePlain(string text, bool inFlow) =>
        text.Length > 0
        && !" ?:,[]{}#&*!|>'\"%@`".Contains(text[0])
        && text is not ("-" or ['-', ' ', ..] or ['-', '-', '-', ..] or ['.', '.', '.', ..] or [.., ' ' or ':'])
        && !text.Contains(": ")
        && !text.Contains(" #")
        && !(inFlow && text.Any(",[]{}:?".Contains))
        && !Enumerable.Range(0, text.Length).Any(index => IsUnprintable(text, index))
        && !Typed.IsMatch(text);

    /// <summary>The text as it stands between double quotes, on one line.</summary>
    public static string EscapeDoubleQuoted(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (var index = 0; index < text.Length; index++)
        {
            _ = text[index] switch
            {
                '"' => escaped.Append("\\\""),
                '\\' => escaped.Append(@"\\"),
                '\n' => escaped.Append(@"\n"),
                '\r' => escaped.Append(@"\r"),
                '\t' => escaped.Append(@"\t"),
                var c when IsUnprintable(text, index) => escaped.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}"),
                var c => escaped.Append(c),
            };
        }

        return escaped.ToString();
    }

    private static bool IsUnprintable(string text, int index) => text[index] switch
    {
        '\u2028' or '\u2029' or '\uFEFF' or '\uFFFE' or '\uFFFF' => true,
        var c when char.IsHighSurrogate(c) => !char.IsSurrogatePair(text, index),
        var c when char.IsLowSurrogate(c) => index == 0 || !char.IsHighSurrogate(text[index - 1]),
        var c => char.IsControl(c),
    };

    private static string AsJson(GroupCollection parts) =>
        (parts["sign"].Value == "-" ? "-" : "")
        + (parts["whole"].Length > 0 ? parts["whole"].Value : "0")
        + (parts["fraction"].Length > 0 ? "." + parts["fraction"].Value : "")
        + parts["exponent"].Value;

    private static string FromRadix(string text) => text[2..]
        .Aggregate(BigInteger.Zero, (sum, digit) => (sum * (text[1] == 'x' ? 16 : 8)) + Convert.ToInt32(digit.ToString(), 16))
        .ToString(CultureInfo.InvariantCulture);
}
