using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax.Functions;
using MdTemplates.Typing;

namespace MdTemplates.Binding.Formats;

/// <summary>Reads a number in a pattern, which may put signs and units around it, and scale it as a percentage does.</summary>
internal sealed partial class FormattedNumber(ValueFormat format, Draft draft)
{
    private const decimal Sample = 1234.5m;
    private const long Probe = 123_456_789_012_345;

    private readonly CultureInfo culture = format.Culture ?? CultureInfo.InvariantCulture;

    public static FormatReading Read(ValueFormat format, string text, string? shown, Draft draft)
    {
        var reader = new FormattedNumber(format, draft);
        if (reader.Read(text) is not var (number, doubt))
        {
            return FormatReading.Refusal($"a number written as \"{reader.Write(Sample) ?? reader.Write(decimal.Truncate(Sample))}\" is");
        }

        // The digits that the format hides stay while those that it shows do.
        if (shown is not null && draft.Original is not null && doubt is null && reader.Read(shown) is var (before, _) && before == number)
        {
            return new FormatReading(draft.Original, Evidence.Exact);
        }

        var spelling = number.ToString("0.############################", CultureInfo.InvariantCulture);
        var isText = draft.Kind == JsonValueKind.String && DataFunctions.NumberOf(draft.Example) is not null;
        return new FormatReading(isText ? AsText(number, draft.Example!.ToString()) : JsonNode.Parse(spelling), Evidence.Converted.And(doubt));
    }

    // A cell such as 19.90 keeps its decimals.
    private static string AsText(decimal number, string example)
    {
        var decimals = example.IndexOf('.') is >= 0 and var point ? example.Length - point - 1 : 0;
        return number.ToString($"0.{new string('0', decimals)}############", CultureInfo.InvariantCulture);
    }

    private static string Around(Match parts) =>
        string.Concat($"{parts.Groups["before"]}0{parts.Groups["after"]}".Where(c => !char.IsWhiteSpace(c))).Replace('\u2212', '-');

    [GeneratedRegex(@"^(?<before>[^0-9]*?)(?<digits>(\.(?=[0-9]))?[0-9]([0-9.,'’\s]*[0-9])?)(?<after>[^0-9]*)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();

    private string? Write(decimal number)
    {
        try
        {
            return decimal.IsInteger(number) && Math.Abs(number) < long.MaxValue
                ? ((long)number).ToString(format.Pattern, culture)
                : number.ToString(format.Pattern, culture);
        }
        catch (FormatException)
        {
            // The pattern is for whole numbers.
            return null;
        }
    }

    private decimal? InCulture(Match parts) =>
        decimal.TryParse(parts.Groups["digits"].Value.Replace('\u202F', ' '), NumberStyles.Number, culture, out var number) ? number : null;

    // The power of ten by which the pattern multiplies; null if it does anything else to the digits.
    private decimal? Scale() =>
        InCulture(Parts().Match(Write(Probe) ?? "")) is > 0 and var shown
            && (decimal)Math.Pow(10, Math.Round(Math.Log10((double)(shown / Probe)))) is > 0 and var scale
        && Math.Abs((shown / scale / Probe) - 1) < 0.001m ? scale : null;

    private (decimal Number, Evidence? Doubt)? Read(string text)
    {
        if (Parts().Match(text) is not { Success: true } parts || Scale() is not { } scale)
        {
            return null;
        }

        JsonNode? Scaled(JsonNode? value) =>
            DataFunctions.NumberOf(value) is IConvertible known ? JsonValue.Create(Math.Abs(known.ToDouble(null)) * (double)scale) : null;
        var context = new NumberContext(format.Culture ?? draft.Culture, Scaled(draft.Original), draft.Examples().Select(Scaled));
        var reading = NumberReading.Of(parts.Groups["digits"].Value, isWhole: false, context);
        var exact = InCulture(parts) is { } own && own < long.MaxValue && Write(own / scale) is { } again
            && Parts().Match(again).Groups["digits"].Value == parts.Groups["digits"].Value ? own : (decimal?)null;

        // In a known culture, digits that are just as the pattern writes them have one reading.
        var isCertain = exact is not null && format.Culture is not null;
        var size = isCertain ? exact : reading.Value is { } value && Math.Abs(JsonNumber.ToDouble(value)) < long.MaxValue
            ? decimal.Parse(value.ToJsonString(), NumberStyles.Float, CultureInfo.InvariantCulture)
            : null;

        bool Fits(decimal number) => Write(number) is { } written && Around(Parts().Match(written)) == Around(parts);
        var signed = size is { } found ? new[] { found / scale, -found / scale }.Where(Fits).ToList() : [];
        return signed.Count == 0 ? null : (signed[0], isCertain ? null : reading.Doubt);
    }
}
