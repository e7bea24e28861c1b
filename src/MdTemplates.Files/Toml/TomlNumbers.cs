using System.Globalization;

namespace MdTemplates.Files.Toml;

/// <summary>Writes a JSON number in the manner of another: as a float, in its base, with its underscores.</summary>
internal static class TomlNumbers
{
    /// <summary>Whether it is within the 64 bits that every reader has for it.</summary>
    public static bool Fits(string number) => IsWhole(number)
        ? long.TryParse(number, CultureInfo.InvariantCulture, out _)
        : double.IsFinite(double.Parse(number, CultureInfo.InvariantCulture));

    public static string Write(string number, string model, bool isFloat)
    {
        if (model is ['0', 'x' or 'o' or 'b', ..])
        {
            return IsWhole(number) && number[0] != '-' ? InBase(long.Parse(number, CultureInfo.InvariantCulture), model) : number;
        }

        var sign = number[0] == '-' ? "-" : model.StartsWith('+') ? "+" : "";
        var (whole, rest) = Split(number);
        var group = Split(model).Whole.Contains('_') ? 3 : 0;
        return sign + Grouped(whole, group) + (rest.Length == 0 && isFloat ? ".0" : rest);
    }

    private static bool IsWhole(string number) => !number.AsSpan().ContainsAny(".eE");

    private static (string Whole, string Fraction) Split(string number)
    {
        var digits = number.TrimStart('+', '-');
        var end = digits.AsSpan().IndexOfAny(".eE");
        return end < 0 ? (digits, "") : (digits[..end], digits[end..]);
    }

    private static string InBase(long value, string model)
    {
        var digits = Convert.ToString(value, model[1] switch { 'x' => 16, 'o' => 8, _ => 2 });
        var old = model[2..].Replace("_", "");
        digits = digits.PadLeft(old[0] == '0' || model[1] != 'o' ? old.Length : 0, '0');
        var group = model.Contains('_') ? model.Length - model.LastIndexOf('_') - 1 : 0;
        return model[..2] + Grouped(old.Any(char.IsAsciiLetterLower) ? digits : digits.ToUpperInvariant(), group);
    }

    private static string Grouped(string digits, int size) =>
        size == 0 ? digits : string.Concat(digits.Select((digit, at) => at > 0 && (digits.Length - at) % size == 0 ? $"_{digit}" : $"{digit}"));
}
