using MdTemplates.Documents;
using MdTemplates.Matching;

namespace MdTemplates.Changes;

/// <summary>Merges two edits of one text, word by word. DiffPlex's own three-way merge drops overlapping edits and reports success.</summary>
internal static class TextMerge
{
    /// <summary>Null when the edits differ and meet.</summary>
    public static string? Merge(string original, string first, string second)
    {
        var (ours, theirs) = (TextDiff.Hunks(original, first), TextDiff.Hunks(original, second));
        var edits = EditsOf(original, first, ours).Union(EditsOf(original, second, theirs)).OrderBy(edit => edit.Start).ThenBy(edit => edit.End).ToList();
        if (edits.Zip(edits.Skip(1)).Any(pair => Meet(original, pair.First.End, pair.Second.Start)))
        {
            return null;
        }

        // The first text has the second's edits already if the way to it is no longer by way of the second, wherever the diffs placed them.
        return Size(ours) == Size(theirs) + Size(TextDiff.Hunks(second, first)) ? first : TextEdit.Apply(original, edits);
    }

    private static int Size(List<Hunk> hunks) => hunks.Sum(hunk => hunk.OldEnd - hunk.OldStart + hunk.NewEnd - hunk.NewStart);

    // Neighbouring words belong together, and so do the parts of a date, a price or an address.
    private static bool Meet(string original, int end, int start) =>
        start <= end || !original.AsSpan(end..start).ContainsAnyExcept(' ') || !original[end..start].Any(c => char.IsWhiteSpace(c) || TextDiff.StandsAlone(c));

    // One side's edits that meet are one edit.
    private static IEnumerable<TextEdit> EditsOf(string original, string changed, List<Hunk> all)
    {
        List<Hunk> hunks = [];
        for (var i = 0; i < all.Count; i++)
        {
            var hunk = AtItsLastPlace(all[i], changed, (i + 1 < all.Count ? all[i + 1].OldStart : original.Length) - all[i].OldEnd);
            hunks.AddRange(hunks is [.., var last] && Meet(original, last.OldEnd, hunk.OldStart) ? [] : [hunk]);
            hunks[^1] = hunks[^1] with { OldEnd = hunk.OldEnd, NewEnd = hunk.NewEnd };
        }

        return hunks.Select(hunk => new TextEdit(hunk.OldStart, hunk.OldEnd, changed[hunk.NewStart..hunk.NewEnd]));
    }

    // So that the same insertion on both sides is the same edit.
    private static Hunk AtItsLastPlace(Hunk hunk, string changed, int room)
    {
        var by = hunk.OldStart == hunk.OldEnd ? Math.Min(room, Insertion.Play(changed, hunk.NewStart, hunk.NewEnd).Right) : 0;
        while (by > 0 && by < room && char.IsLetterOrDigit(changed[hunk.NewEnd + by - 1]) && char.IsLetterOrDigit(changed[hunk.NewEnd + by]))
        {
            by--;
        }

        return new Hunk(hunk.OldStart + by, hunk.OldEnd + by, hunk.NewStart + by, hunk.NewEnd + by);
    }
}
