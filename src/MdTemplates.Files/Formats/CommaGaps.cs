using System.Text;
using MdTemplates.Files.Json;

namespace MdTemplates.Files.Formats;

/// <summary>
/// Shares out the white space and comments between the entries of a collection in brackets, so that it can be put together
/// in another order. What follows an entry on its line is its own, and so is what stands above it.
/// </summary>
internal sealed class CommaGaps
{
    private readonly List<string> leading = [];
    private readonly List<(string BeforeComma, string AfterComma)> trailing = [];
    private readonly string text;
    private readonly string lineComment;
    private readonly string opening;
    private readonly string closing;
    private readonly string firstSpace;
    private readonly string laterSpace;
    private readonly bool hasLastComma;

    /// <param name="text">The whole text.</param>
    /// <param name="collection">From bracket to bracket.</param>
    /// <param name="entries">At least one.</param>
    /// <param name="lineComment">What starts a comment that runs to the end of its line.</param>
    /// <param name="isSpaced">Whether the file puts spaces after its punctuation.</param>
    public CommaGaps(string text, Range collection, List<CommaEntry> entries, string lineComment, bool isSpaced)
    {
        (this.text, this.lineComment, hasLastComma) = (text, lineComment, entries[^1].Comma is not null);
        var at = RestOfLine(collection.Start.Value + 1, entries[0].Start);
        opening = text[collection.Start..at];
        for (var i = 0; i < entries.Count; i++)
        {
            var (start, end, comma) = entries[i];
            leading.Add(text[at..start]);
            at = RestOfLine(comma + 1 ?? end, i + 1 < entries.Count ? entries[i + 1].Start : collection.End.Value - 1);
            trailing.Add((text[end..(comma ?? end)], text[(comma + 1 ?? end)..at]));
        }

        closing = text[at..collection.End];
        firstSpace = LastLine(leading[0]);
        laterSpace = leading.Count > 1 ? LastLine(leading[^1]) : firstSpace.Length == 0 && isSpaced ? " " : firstSpace;
    }

    /// <summary>The collection with these entries. Each has the index of the old entry that it is, or -1.</summary>
    public string Join(List<(int Old, string Text)> entries, string lineEnd)
    {
        if (entries.Count == 0 && opening.Length == 1 && closing.Trim().Length == 1)
        {
            return opening + closing.Trim();
        }

        var (result, lastGap) = (new StringBuilder(opening), opening);
        string OffTheComment(string gap) => lastGap.Contains(lineComment, StringComparison.Ordinal) && !StartsOnNewLine(gap) ? lineEnd + gap : gap;

        for (var i = 0; i < entries.Count; i++)
        {
            var (beforeComma, afterComma) = entries[i].Old < 0 ? ("", "") : trailing[entries[i].Old];
            var comma = i < entries.Count - 1 || hasLastComma ? $"{beforeComma}," : string.IsNullOrWhiteSpace(beforeComma) ? "" : beforeComma;
            result.Append(OffTheComment(GapBefore(entries[i].Old, i))).Append(entries[i].Text).Append(comma).Append(lastGap = afterComma);
        }

        return result.Append(OffTheComment(closing)).ToString();
    }

    private static bool StartsOnNewLine(string gap) => gap.AsSpan().TrimStart(" \t") is ['\r' or '\n', ..];

    // The line end and indentation at the end of a gap, or the spaces at the start of one that has no line end.
    private static string LastLine(string gap)
    {
        var end = gap.AsSpan().LastIndexOfAny('\r', '\n');
        var start = end > 0 && gap[end - 1] == '\r' ? end - 1 : Math.Max(end, 0);
        return gap[start..^gap.AsSpan(start).TrimStart().Length];
    }

    // The space before the first entry belongs to that place, not to the entry.
    private string GapBefore(int old, int index)
    {
        var space = index == 0 ? firstSpace : laterSpace;
        return old < 0 ? space : (old == 0) == (index == 0) ? leading[old] : space + leading[old].TrimStart();
    }

    // The end of the line, if that comes before the next entry.
    private int RestOfLine(int start, int next)
    {
        for (var at = start; at < next; at = text[at] == lineComment[0] && text[at] == '/' ? JsonSyntax.CommentEnd(text, at) : at + 1)
        {
            if (text[at] is '\r' or '\n')
            {
                return at;
            }
        }

        return start;
    }
}
