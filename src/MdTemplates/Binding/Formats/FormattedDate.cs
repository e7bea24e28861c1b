using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Messages;
using MdTemplates.Syntax.Functions;

namespace MdTemplates.Binding.Formats;

/// <summary>Reads a date in a pattern. What the pattern does not show comes from the old value.</summary>
internal sealed partial class FormattedDate
{
    private const int YearsAhead = 50;

    // Each probe below keeps the weekday, so only a pattern with that field writes it differently.
    private static readonly DateTimeOffset Probe = new(2001, 2, 3, 4, 5, 6, TimeSpan.Zero);
    private static readonly DateTimeOffset Sample = new(2031, 5, 16, 14, 30, 0, TimeSpan.Zero);

    private readonly CultureInfo culture;
    private readonly string pattern;
    private readonly DateTimeOffset? old;

    private FormattedDate(ValueFormat format, DateTimeOffset? old)
    {
        (culture, this.old) = ((CultureInfo)(format.Culture ?? CultureInfo.InvariantCulture).Clone(), old);
        pattern = format.Pattern is [var standard] ? culture.DateTimeFormat.GetAllDateTimePatterns(standard)[0] : format.Pattern;
        if (culture.DateTimeFormat.Calendar is GregorianCalendar && old is { Year: >= 100 and < 9900 and var year })
        {
            culture.DateTimeFormat.Calendar = new GregorianCalendar { TwoDigitYearMax = year + YearsAhead };
        }
    }

    private bool ShowsHour => Shows(Probe.AddHours(1));

    public static FormatReading Read(ValueFormat format, string text, string? shown, Draft draft)
    {
        var stored = (draft.Original as JsonValue)?.ToString();
        var reader = new FormattedDate(format, IsoDate.Parse(stored));

        // What was shown must read as what is stored. Scriban's date.parse, for one, moves a time into the machine's zone.
        if (reader.old is { } was && reader.Read(Spaced(shown ?? "")) is { } seen && (seen - was.DateTime).Duration() >= TimeSpan.FromSeconds(1))
        {
            return FormatReading.Refusal("a date that can be stored, since the template shows it in another time zone than its own");
        }

        return reader.Read(Spaced(text)) is { } date
            ? new FormatReading(IsoDate.Spell(date, reader.old is null ? null : stored, needsTime: date.TimeOfDay > TimeSpan.Zero), Evidence.Converted)
            : FormatReading.Refusal($"a date that exists, written as \"{reader.Write(Sample)}\" is");
    }

    // Newer cultures put a narrow space before PM, which nobody types.
    private static string Spaced(string text) => text.Replace('\u202F', ' ').Replace('\u00A0', ' ');

    [GeneratedRegex(@"(?<![A-Za-z])([dMHh])\1(?![A-Za-z])")]
    private static partial Regex Padded();

    [GeneratedRegex("(?<!M)MMMM?(?!M)")]
    private static partial Regex MonthName();

    private string Write(DateTimeOffset date) => date.ToString(pattern, culture);

    private bool Shows(DateTimeOffset changed) => Write(changed) != Write(Probe);

    private DateTime? Read(string text)
    {
        (string Pattern, DateTimeOffset Changed)[] fields = [("yyyy", Probe.AddYears(6)), ("MM", Probe.AddMonths(1)), ("dd", Probe.AddDays(7))];
        var hidden = string.Concat(fields.Where(field => !Shows(field.Changed)).Select(field => $"'|'{field.Pattern}"));
        if (hidden.Length > 0 && old is null)
        {
            return null;
        }

        // A day need not be padded, nor a month's name be of the pattern's length.
        var loose = Padded().Replace(Spaced(pattern), "$1");
        string[] patterns = [Spaced(pattern), loose, MonthName().Replace(loose, "MMM"), MonthName().Replace(loose, "MMMM")];
        var whole = hidden.Length == 0 ? text : text + old!.Value.ToString(hidden, culture);
        const DateTimeStyles Styles = DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal;
        if (!DateTimeOffset.TryParseExact(whole, Array.ConvertAll(patterns, each => $"{each}{hidden}''"), culture, Styles, out var typed)
            || WithHiddenTime(typed) is not { } date)
        {
            return null;
        }

        // An offset or a fraction of a second stays as it was, so an edit of one must not pass.
        var kept = new DateTimeOffset(date.AddTicks((old?.Ticks ?? 0) % TimeSpan.TicksPerSecond), old?.Offset ?? TimeSpan.Zero);
        return Write(kept) == Write(typed) ? date : null;
    }

    private DateTime? WithHiddenTime(DateTimeOffset typed)
    {
        var was = old ?? default;
        var lacksHalf = ShowsHour && !Shows(Probe.AddHours(12));
        if (lacksHalf && (old is null || typed.Hour % 12 != was.Hour % 12))
        {
            return null;
        }

        var (minute, second) = ((Shows(Probe.AddMinutes(1)) ? typed : was).Minute, (Shows(Probe.AddSeconds(1)) ? typed : was).Second);
        return typed.Date + new TimeSpan((ShowsHour && !lacksHalf ? typed : was).Hour, minute, second);
    }
}
