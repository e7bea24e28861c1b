using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Messages;

namespace MdTemplates.Typing;

/// <summary>A typed number, read by its culture's marks or by those that a page is rendered with.</summary>
/// <param name="Value">Null when the text is no number.</param>
/// <param name="Doubt">Set when the text may as well mean a thousand times more, or less.</param>
internal readonly record struct NumberReading(JsonNode? Value, Evidence? Doubt = null)
{
    /// <summary>As many as show the scale of a column, so that a long table stays linear.</summary>
    public const int MostSiblings = 100;

    // One mark before three digits is the only spelling that is a number with either meaning of the mark.
    private static readonly Regex TwoWays = new(@"^[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}\z");

    public static NumberReading Of(string text, bool isWhole, NumberContext context)
    {
        JsonNode? Read(string english) => isWhole ? NumberText.ReadWhole(english) : NumberText.Read(english);

        var local = context.Culture is { } culture ? NumberText.InEnglish(text, culture.NumberFormat) : null;
        var value = Read(local ?? text);
        if (value is null || isWhole || !TwoWays.IsMatch(text))
        {
            return new NumberReading(value);
        }

        var fraction = NumberText.Read(text.Replace(',', '.'))!;
        var thousands = NumberText.Read(text.Replace('.', ','))!;
        if (IsNumber(context.Old) && context.Old!.ToJsonString() == text)
        {
            return new NumberReading(fraction);
        }

        var isThousands = JsonNode.DeepEquals(value, thousands);
        var scale = new NumberScale(Size(fraction), SizesOf([context.Old]), SizesOf(context.Siblings ?? []));
        var isSettled = local is null ? IsSettledByData(text, isThousands, scale) : !isThousands || !MayBeRendered(text, scale);
        if (isSettled)
        {
            return new NumberReading(value);
        }

        // An edit that may be none at all is put to the reviewer as the change that it may be.
        var other = isThousands ? fraction : thousands;
        var (offered, rival) = JsonNode.DeepEquals(value, context.Old) ? (other, value) : (value, other);
        return new NumberReading(offered, TypeMessages.TwoReadings(text, offered, rival, context.Culture));
    }

    /// <summary>The numbers of a column that need no sibling to be read, as siblings for those that do.</summary>
    public static List<JsonNode?> Certain(IEnumerable<string> column, CultureInfo? culture) =>
    [
        .. column.Take(MostSiblings)
            .Select(text => Of(text, isWhole: false, new NumberContext(culture)))
            .Where(reading => reading.Doubt is null)
            .Select(reading => reading.Value),
    ];

    // The data can only confirm the English reading. Among whole numbers, 1.500 is too round to be taken for a fraction.
    private static bool IsSettledByData(string text, bool isThousands, NumberScale scale) =>
        isThousands ? scale.SuggestsThousands : scale.SuggestsFraction && (scale.HasFractions || !text.EndsWith('0'));

    // A point that groups digits in the culture is also the one with which the page shows fractions, though with no zero at their end.
    private static bool MayBeRendered(string text, NumberScale scale) =>
        text.Contains('.') && (scale.IsUnknown ? !text.EndsWith('0') : scale.HasFractions && !scale.SuggestsThousands);

    private static bool IsNumber(JsonNode? value) => value?.GetValueKind() == JsonValueKind.Number;

    private static double Size(JsonNode number) => Math.Abs(double.Parse(number.ToJsonString(), CultureInfo.InvariantCulture));

    // Zero is as far from one reading as from the other.
    private static double[] SizesOf(IEnumerable<JsonNode?> values) => [.. values.Where(IsNumber).Select(value => Size(value!)).Where(size => size > 0)];
}
