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

    /// <summary>A line on who is taken to have made the changes; nothing when there are none.</summary>
    public static string WhoEdited(IReadOnlyList<Change> changes, EditedBy? editedBy) => changes.Count == 0 ? "" : editedBy switch
    {
        EditedBy.Hand => "Read as edited by hand.\n",
        EditedBy.Editor => "Read as edited by an editor program.\n",
        EditedBy.Model => "Read as edited by a model.\n",
        _ => "",
    };

    public static string Place(string file, SourceSpan span) => span.Line > 0 ? $"{file}:{span.Line}:{span.Column}" : file;

    /// <summary>Rounds down, so that a doubtful change never shows as 1, or as the threshold that it missed.</summary>
    public static string Confidence(double confidence) =>
        decimal.Round((decimal)confidence, 2, MidpointRounding.ToZero).ToString("0.##", CultureInfo.InvariantCulture);
}
