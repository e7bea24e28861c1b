using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Typing;

/// <summary>Reads dates and times as people type them in English, and spells them as ISO 8601. The machine's clock and zone play no part.</summary>
internal static class DateText
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string TimeFormat = "HH:mm:ss.FFFFFFF";
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private static readonly Regex Clock = new(
        @"(?:^|T|,? (?:at )?)(?<time>[0-9]{1,2}(?::[0-9]{2}(?::[0-9]{2}(?:\.[0-9]{1,7}(?<finer>[0-9]*))?)?(?: ?[ap]m)?| ?[ap]m)) ?(?<zone>Z|UTC|GMT|[-+][0-9]{2}:[0-9]{2})?\z",
        AnyCase);

    private static readonly string[] Times = ["H:mm", "H:mm:ss.FFFFFFF", "h:mmtt", "h:mm:sstt", "htt"];
    private static readonly string[] Worded = ["d MMMM yyyy", "d MMM yyyy", "MMMM d yyyy", "MMM d yyyy"];
    private static readonly string[] Dates = ["yyyy M d", .. Worded, .. Worded.Select(format => $"dddd {format}"), .. Worded.Select(format => $"ddd {format}")];

    /// <summary>A time without an offset gets that of <paramref name="example"/>, and otherwise UTC if it needs one.</summary>
    public static JsonNode? Read(string text, DataKind kind, string? example)
    {
        var clock = Clock.Match(text);
        var time = TimeOnly.MinValue;
        var (typed, finer) = (clock.Groups["time"], clock.Groups["finer"]);
        var inTicks = finer.Length == 0 ? typed.Value : typed.Value.Remove(finer.Index - typed.Index, finer.Length);
        if (clock.Success && !TimeOnly.TryParseExact(inTicks.Replace(" ", ""), Times, Invariant, DateTimeStyles.None, out time))
        {
            return null;
        }

        // .NET's times end at seven decimals. A schema's date-time is a text, and keeps any number of them.
        var isFiner = IsFinerThanTicks(text);
        if (isFiner && kind != DataKind.Instant)
        {
            return null;
        }

        var zone = clock.Groups["zone"].Value;
        if (kind == DataKind.Time)
        {
            return clock is { Success: true, Index: 0 } && zone.Length == 0 ? time.ToString(TimeFormat, Invariant) : (JsonNode?)null;
        }

        if (Readings(clock.Success ? text[..clock.Index] : text) is not [var date])
        {
            return null;
        }

        var day = date.ToString("yyyy-MM-dd", Invariant);
        if (kind == DataKind.Date)
        {
            return clock.Success ? (JsonNode?)null : day;
        }

        var usual = Clock.Match(example ?? "").Groups["zone"].Value;
        zone = zone.Length == 0 ? usual : char.IsLetter(zone[0]) ? "Z" : zone;
        var hours = isFiner ? time.ToString("HH:mm:ss.fffffff", Invariant) + finer.Value : time.ToString(TimeFormat, Invariant);
        var spelling = $"{day}T{hours}{(zone.Length == 0 && kind == DataKind.Instant ? "Z" : zone)}";
        if (!DateTimeOffset.TryParse(spelling, Invariant, DateTimeStyles.AssumeUniversal, out var instant))
        {
            return null;
        }

        // A DateTime cannot keep an offset, and would be moved to the machine's zone.
        return kind == DataKind.DateTime && zone != usual ? instant.UtcDateTime.ToString($"yyyy-MM-dd'T'{TimeFormat}'Z'", Invariant) : spelling;
    }

    /// <summary>Whether the time has decimals that .NET's types would drop without a word.</summary>
    public static bool IsFinerThanTicks(string text) => Clock.Match(text).Groups["finer"].ValueSpan.ContainsAnyExcept('0');

    /// <summary>Whether the day and the month could be either way round.</summary>
    public static bool IsAmbiguous(string text) => Readings(Clock.Replace(text, "")).Count > 1;

    /// <summary>The date that the text gives after a weekday that is not that date's.</summary>
    public static DateOnly? AfterWrongWeekday(string text)
    {
        var date = Clock.Replace(text, "");
        var rest = Regex.Replace(date, @"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*", "", AnyCase);
        return Readings(date).Count == 0 && Readings(rest) is [var only] ? only : null;
    }

    private static List<DateOnly> Readings(string text)
    {
        var bare = Regex.Replace(text, @"(?<=[0-9])(?:st|nd|rd|th)\b(?: of)?|(?<=\bSep)t\b", "", AnyCase);
        var words = string.Join(' ', bare.Split([' ', '\u00A0', ',', '.', '/', '-'], StringSplitOptions.RemoveEmptyEntries));
        DateOnly? Read(params string[] formats) => DateOnly.TryParseExact(words, formats, Invariant, DateTimeStyles.None, out var date) ? date : null;
        return [.. new[] { Read(Dates), Read("d M yyyy"), Read("M d yyyy") }.OfType<DateOnly>().Distinct()];
    }
}
