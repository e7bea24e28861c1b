using MdTemplates.Documents;
using MdTemplates.Matching;

namespace MdTemplates.Changes;

/// <summary>Merges two edits of one text, word by word. DiffPlex's own three-way merge drops overlapping edits and reports success.</summary>
internal static class TextMerge
{
    /// <summary>Null when the edits differ and touch, or have only spaces between them.</summary>
    public static string? Merge(string original, string first, string second)
    {
        var edits = EditsOf(original, first).Union(EditsOf(original, second)).OrderBy(edit => edit.Start).ThenBy(edit => edit.End).ToList();
        return edits.Zip(edits.Skip(1)).Any(pair => Meet(original, pair.First, pair.Second)) ? null : TextEdit.Apply(original, edits);
    }

    private static bool Meet(string original, TextEdit earlier, TextEdit later) =>
        later.Start <= earlier.End || !original.AsSpan(earlier.End..later.Start).ContainsAnyExcept(' ');

    // One side's edits that meet are one edit.
    private static List<TextEdit> EditsOf(string original, string changed)
    {
        List<Hunk> hunks = [];
        foreach (var hunk in TextDiff.Hunks(original, changed))
        {
            var joins = hunks is [.., var last] && !original.AsSpan(last.OldEnd..hunk.OldStart).ContainsAnyExcept(' ');
            hunks.AddRange(joins ? [] : [hunk]);
            hunks[^1] = hunks[^1] with { OldEnd = hunk.OldEnd, NewEnd = hunk.NewEnd };
        }

        return hunks.ConvertAll(hunk => new TextEdit(hunk.OldStart, hunk.OldEnd, changed[hunk.NewStart..hunk.NewEnd]));
    }
}
