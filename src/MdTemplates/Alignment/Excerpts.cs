using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>Parses the changed parts of a value, and not the rest of it.</summary>
internal static class Excerpts
{
    /// <summary>Around each change, the lines up to a blank one or a fence. Null where they cannot be parsed, a fence was edited, or an editor shows.</summary>
    public static IEnumerable<(BlockAlignment? Blocks, bool IsFirst, bool IsLast)> Of(Window window, string old, string page, string prefix)
    {
        var value = window.Value;
        var widened = window.Changes.Select(change => Widened(change, old, value.Start, value.End));
        foreach (var excerpt in Hunk.Join(widened, (last, next) => next.OldStart <= last.OldEnd))
        {
            var (before, after) = (Parse(old[excerpt.OldStart..excerpt.OldEnd], prefix), Parse(page[excerpt.NewStart..excerpt.NewEnd], prefix));
            var blocks = before is null || after is null ? null : new BlockAlignment(before, after);
            var mayBeEditors = blocks is null || EditorSigns.HasBentSyntax(blocks) || PaddedLines(blocks.New) < PaddedLines(blocks.Old);
            yield return (mayBeEditors
                ? null : blocks, old.AsSpan(value.Start..excerpt.OldStart).IsWhiteSpace(), old.AsSpan(excerpt.OldEnd..value.End).IsWhiteSpace());
        }
    }

    private static int PaddedLines(Document excerpt) => excerpt.Source.AsSpan().Count(" \n") + (excerpt.Source.EndsWith(' ') ? 1 : 0);

    // Only the text above a fence can say whether it opens code or closes it.
    private static Document? Parse(string text, string prefix) =>
        text.Contains("```", StringComparison.Ordinal) || text.Contains("~~~", StringComparison.Ordinal)
        ? null
        : Document.TryParse(SourceText.WithoutPrefix(text, prefix), Flavor.FloatingFootnotes | Flavor.Lenient);

    private static Hunk Widened(Hunk change, string old, int first, int last)
    {
        var start = LineStart(old, change.OldStart, first);
        while (start > first && LineStart(old, start - 1, first) is var above && !IsBorder(old.AsSpan(above..start)))
        {
            start = above;
        }

        var end = LineEnd(old, change.OldEnd, last);
        while (end < last && LineEnd(old, end + 1, last) is var below && !IsBorder(old.AsSpan(end..below)))
        {
            end = below;
        }

        return new Hunk(start, end, change.NewStart - (change.OldStart - start), change.NewEnd + (end - change.OldEnd));
    }

    private static int LineStart(string text, int at, int first) => first + text.AsSpan(first..at).LastIndexOf('\n') + 1;

    private static int LineEnd(string text, int at, int last) => text.AsSpan(at..last).IndexOf('\n') is >= 0 and var length ? at + length : last;

    // Without its fences, code is parsed as prose. That can only raise a doubt, which the whole page then settles.
    private static bool IsBorder(ReadOnlySpan<char> line) => line.Trim() is [] or ['`', '`', '`', ..] or ['~', '~', '~', ..];
}
