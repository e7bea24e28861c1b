using System.Globalization;
using System.Text.RegularExpressions;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>Numbers to and from text, spelled as JavaScript spells them.</summary>
internal static class JsNumber
{
    public const string GroupedPattern = "#,0.###";

    /// <summary>Outside these powers of ten JavaScript writes an exponent.</summary>
    private const int LargestPlain = 21;
    private const int SmallestPlain = -6;

    private static readonly Regex Decimal = new(@"^[-+]?(Infinity|([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?)");

    public static string Format(double number)
    {
        if (number == 0 || !double.IsFinite(number))
        {
            return number == 0 ? "0" : number.ToString(CultureInfo.InvariantCulture);
        }

        var shortest = Math.Abs(number).ToString("R", CultureInfo.InvariantCulture).Split('E');
        var allDigits = shortest[0].Replace(".", "");
        var digits = allDigits.Trim('0');
        var point = shortest[0].Split('.')[0].Length
            - (allDigits.Length - allDigits.TrimStart('0').Length)
            + (shortest.Length > 1 ? int.Parse(shortest[1], CultureInfo.InvariantCulture) : 0);
        return (number < 0 ? "-" : "") + point switch
        {
            > LargestPlain or <= SmallestPlain => (digits.Length > 1 ? digits.Insert(1, ".") : digits) + (point - 1).ToString("'e+'0;'e-'0", CultureInfo.InvariantCulture),
            <= 0 => "0." + new string('0', -point) + digits,
            _ => point < digits.Length ? digits.Insert(point, ".") : digits.PadRight(point, '0'),
        };
    }

    /// <summary>The number with so many decimals; a half rounds away from zero.</summary>
    public static string Fixed(double number, int decimals)
    {
        var size = Math.Abs(number);
        if (!(size < 1e21))
        {
            return Format(number);
        }

        var isHalf = Math.ScaleB(size, decimals + 1) % 2 == 1;
        return (number < 0 ? "-" : "") + (isHalf ? Math.BitIncrement(size) : size).ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary><c>toLocaleString</c>, as in English unless there is a culture. It rounds the number as it is spelled, and not its binary value.</summary>
    public static string Grouped(double number, CultureInfo? culture) => Math.Abs(number) < 1e21
        ? decimal.Parse(Format(number), NumberStyles.Float, CultureInfo.InvariantCulture).ToString(GroupedPattern, culture ?? CultureInfo.InvariantCulture)
        : Format(number);

    /// <summary><c>Number(text)</c>: the whole text must be a number.</summary>
    public static double Parse(string text) => text.Trim() switch
    {
        "" => 0,
        ['0', 'x' or 'X', .. var digits] => digits.All(char.IsAsciiHexDigit) ? ParseInteger(digits, 16) : double.NaN,
        var trimmed => Decimal.Match(trimmed).Length == trimmed.Length ? ParseStart(trimmed) : double.NaN,
    };

    /// <summary><c>parseFloat</c>: the number that the text starts with.</summary>
    public static double ParseStart(string text) =>
        Decimal.Match(text.TrimStart()) is { Success: true } number ? double.Parse(number.Value, CultureInfo.InvariantCulture) : double.NaN;

    /// <summary><c>parseInt</c>; a radix of 0 means 10, or 16 after <c>0x</c>.</summary>
    public static double ParseInteger(string text, double radix)
    {
        text = text.Trim();
        var unsigned = text is ['-' or '+', .. var rest] ? rest : text;
        (unsigned, radix) = radix is 0 or 16 && unsigned is ['0', 'x' or 'X', .. var hex] ? (hex, 16) : (unsigned, radix == 0 ? 10 : radix);
        var digits = unsigned.Select(c => "0123456789abcdefghijklmnopqrstuvwxyz".IndexOf(char.ToLowerInvariant(c))).TakeWhile(digit => digit >= 0 && digit < radix).ToList();
        return digits.Count == 0 || radix is < 2 or > 36 ? double.NaN : (text[0] == '-' ? -1 : 1) * digits.Aggregate(0d, (sum, digit) => (sum * radix) + digit);
    }
}
