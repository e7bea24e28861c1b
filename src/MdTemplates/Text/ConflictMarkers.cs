using System.Text.RegularExpressions;

namespace MdTemplates.Text;

/// <summary>
/// Finds the lines with which git opens and closes a conflict. Either is enough, since people delete one and forget the other.
/// The line of equals signs between them is not, as it also underlines a heading.
/// </summary>
internal static partial class ConflictMarkers
{
    public const string Message = "This is a merge conflict marker. Resolve the conflict, and delete the lines of <<<<<<<, ======= and >>>>>>>.";

    private const string Opening = "<<<<<<<";
    private const string Closing = ">>>>>>>";

    /// <summary>The markers of any text, in order.</summary>
    public static List<(int Start, string Line)> In(string text) => Find(text, skipsFences: false);

    /// <summary>Those outside code fences, where a page about git shows them.</summary>
    public static List<(int Start, string Line)> InMarkdown(string text) => Find(text, skipsFences: true);

    /// <summary>The error for the first of a file's markers; null if it has none.</summary>
    public static Diagnostic? Fault(List<(int Start, string Line)> markers, LineMap lines) => markers is [var (start, line), ..]
        ? new Diagnostic("MDT437", DiagnosticSeverity.Error, Message, lines.Span(start, start + line.Length))
        : null;

    private static List<(int Start, string Line)> Find(string text, bool skipsFences)
    {
        List<(int Start, string Line)> markers = [];
        if (!text.Contains(Opening, StringComparison.Ordinal) && !text.Contains(Closing, StringComparison.Ordinal))
        {
            return markers;
        }

        var lines = Line().Matches(text).Select(line => (Start: line.Index, Text: line.Value.TrimEnd())).ToList();
        HashSet<int> dividers = [.. lines.Where(line => !line.Text.AsSpan().ContainsAnyExcept('=')).Select(line => line.Text.Length)];
        string? fence = null;
        foreach (var (start, line) in lines)
        {
            if (fence is not null)
            {
                fence = Closes(line, fence) ? null : fence;
            }
            else if (skipsFences && Fence().Match(line) is { Success: true } opened)
            {
                fence = opened.Value;
            }
            else if (Marker().Match(line) is { Success: true, Length: var size } && (size == Opening.Length || dividers.Contains(size)))
            {
                // Git can be told to write longer markers, which only their divider tells from ornament.
                markers.Add((start, line));
            }
        }

        return markers;
    }

    private static bool Closes(string line, string fence) =>
        line.TrimStart(' ') is var run && line.Length - run.Length < 4 && run.Length >= fence.Length && !run.AsSpan().ContainsAnyExcept(fence[0]);

    [GeneratedRegex(@"[^\r\n]+")]
    private static partial Regex Line();

    [GeneratedRegex("^(<{7,}|>{7,})(?= |$)")]
    private static partial Regex Marker();

    // An indented fence hides nothing, as its own lines are indented and git's are not.
    [GeneratedRegex("^(`{3,}(?=[^`]*$)|~{3,})")]
    private static partial Regex Fence();
}
