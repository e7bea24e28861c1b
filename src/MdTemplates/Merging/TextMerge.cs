using MdTemplates.Text;

namespace MdTemplates.Merging;

/// <summary>Merges two edits of one text: by lines as git does, and by words where the lines conflict.</summary>
internal static class TextMerge
{
    /// <summary>Null when the edits clash. Merging <paramref name="second"/> into the result again never gives another text.</summary>
    public static string? Merge(string original, string first, string second)
    {
        // With a line end of its own, the last line is the same line when another is added after it.
        var end = original.EndsWith('\n') && first.EndsWith('\n') && second.EndsWith('\n') ? "" : "\n";
        (original, first, second) = (original + end, first + end, second + end);
        var merged = MergeUnlessDone(original, first, second);
        if (merged is null || merged.Length < end.Length)
        {
            return null;
        }

        var again = merged == first ? merged : MergeUnlessDone(original, merged, second);
        return again is null || again == merged ? merged[..^end.Length] : null;
    }

    // Among repeated lines a diff may not see that the first text has the second's edits, and would make them twice.
    // It may have them if taking them out brings it nearer to the original, and merging them in again gives the same text.
    private static string? MergeUnlessDone(string original, string first, string second)
    {
        var merged = MergeLines(original, first, second);
        if (merged is null || merged == first)
        {
            return merged;
        }

        var undone = MergeLines(second, first, original);
        var mayBeDone = undone is not null && Distance(original, undone) < Distance(original, first) && MergeLines(original, undone, second) == first;
        return mayBeDone ? null : merged;
    }

    private static string? MergeLines(string original, string ourText, string theirText)
    {
        var (olds, firsts, seconds) = (Lines(original), Lines(ourText), Lines(theirText));
        var starts = TextDiff.Starts(olds);
        List<TextEdit> edits = [];
        var usesWords = false;
        foreach (var (ours, theirs) in Stretches(LineDiff.Hunks(olds, firsts), LineDiff.Hunks(olds, seconds)))
        {
            var old = olds[ours.OldStart..ours.OldEnd];
            var (first, second) = (firsts[ours.NewStart..ours.NewEnd], seconds[theirs.NewStart..theirs.NewEnd]);
            var agreed = first.SequenceEqual(old) ? second : second.SequenceEqual(old) || second.SequenceEqual(first) ? first : null;
            var text = agreed is null ? WordMerge.Merge(old, first, second, isAmongLines: olds.Length > 1) : string.Concat(agreed);
            if (text is null)
            {
                return null;
            }

            usesWords |= agreed is null;
            edits.Add(new TextEdit(starts[ours.OldStart], starts[ours.OldEnd], text));
        }

        var merged = TextEdit.Apply(original, edits);
        return usesWords && HasSurplusLine(olds, firsts, seconds, Lines(merged)) ? null : merged;
    }

    // Each run of old lines in which the hunks overlap or touch, with what either side has in its place.
    private static IEnumerable<(Hunk Ours, Hunk Theirs)> Stretches(List<Hunk> ours, List<Hunk> theirs)
    {
        var all = ours.Select(hunk => (Hunk: hunk, Side: 0)).Concat(theirs.Select(hunk => (Hunk: hunk, Side: 1)));
        var waiting = new Queue<(Hunk Hunk, int Side)>(all.OrderBy(each => each.Hunk.OldStart));
        int[] shifts = [0, 0];
        while (waiting.TryPeek(out var next))
        {
            var (start, end) = (next.Hunk.OldStart, next.Hunk.OldEnd);
            var (ourStart, theirStart) = (start + shifts[0], start + shifts[1]);
            while (waiting.TryPeek(out next) && next.Hunk.OldStart <= end)
            {
                waiting.Dequeue();
                end = Math.Max(end, next.Hunk.OldEnd);
                shifts[next.Side] = next.Hunk.NewEnd - next.Hunk.OldEnd;
            }

            yield return (new Hunk(start, end, ourStart, end + shifts[0]), new Hunk(start, end, theirStart, end + shifts[1]));
        }
    }

    private static int Distance(string from, string to) => LineDiff.Hunks(Lines(from), Lines(to)).Sum(hunk => hunk.Size);

    private static string[] Lines(string text) => Array.ConvertAll(text.Split('\n')[..^1], line => line + '\n');

    // A line that one side moved and the other moved or deleted, or that the two added in different places.
    private static bool HasSurplusLine(string[] olds, string[] firsts, string[] seconds, string[] merged)
    {
        static bool IsProse(string line) => line.Trim().Contains(' ') && line.Any(char.IsLetter);
        static ILookup<string, string> Counted(string[] lines) => lines.Where(IsProse).ToLookup(line => line);

        var (was, ours, theirs) = (Counted(olds), Counted(firsts), Counted(seconds));
        return Counted(merged).Any(same =>
        {
            var (old, first, second) = (was[same.Key].Count(), ours[same.Key].Count(), theirs[same.Key].Count());
            var most = first > old && second > old ? Math.Max(first, second)
                : first < old && second < old ? Math.Min(first, second)
                : first + second - old;
            return old + first + second > 0 && same.Count() > most;
        });
    }
}
