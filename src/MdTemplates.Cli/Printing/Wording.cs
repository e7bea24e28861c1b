using System.Globalization;

namespace MdTemplates.Cli.Printing;

/// <summary>How counts, places and scores are written for people.</summary>
internal static class Wording
{
    public static string Count(int count, string noun) => count switch
    {
        0 => $"no {noun}s",
        1 => $"1 {noun}",
        _ => $"{count} {noun}s",
    };

    public static string Place(string file, SourceSpan span) => span.Line > 0 ? $"{file}:{span.Line}:{span.Column}" : file;

    /// <summary>Rounds down, so that a doubtful change never shows as 1, or as the threshold that it missed.</summary>
    public static string Confidence(double confidence) =>
        decimal.Round((decimal)confidence, 2, MidpointRounding.ToZero).ToString("0.##", CultureInfo.InvariantCulture);
}
