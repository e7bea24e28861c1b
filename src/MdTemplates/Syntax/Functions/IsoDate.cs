using System.Globalization;
using System.Text.RegularExpressions;

namespace MdTemplates.Syntax.Functions;

/// <summary>Dates as data holds them. A time is that on the clock where it was written: the machine's zone plays no part.</summary>
internal static partial class IsoDate
{
    public static DateTimeOffset? Parse(string? text) =>
        text is not null && Parts().IsMatch(text) && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
            ? date
            : null;

    /// <summary>The date and the time, with the separator, precision and offset of <paramref name="model"/> where it has them.</summary>
    public static string Spell(DateTime date, string? model, bool needsTime)
    {
        var parts = Parts().Match(model ?? "").Groups;
        string Part(string pattern) => date.ToString(pattern, CultureInfo.InvariantCulture);
        var day = Part("yyyy-MM-dd");
        if (!parts["gap"].Success)
        {
            return needsTime ? $"{day}T{Part("HH:mm:ss")}" : day;
        }

        return day + parts["gap"].Value + Part(parts["seconds"].Success || date.Second > 0 ? "HH:mm:ss" : "HH:mm") + parts["rest"].Value;
    }

    [GeneratedRegex(
        @"^[0-9]{4}-[0-9]{2}-[0-9]{2}((?<gap>[T ])[0-9]{2}:[0-9]{2}(?<seconds>:[0-9]{2})?(?<rest>(\.[0-9]+)? ?(Z|[-+][0-9]{2}:?[0-9]{2})?))?\z",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();
}
