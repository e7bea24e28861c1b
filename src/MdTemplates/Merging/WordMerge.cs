using MdTemplates.Text;
using Edit = MdTemplates.Merging.Revision.Edit;

namespace MdTemplates.Merging;

/// <summary>Merges two edits of one text. DiffPlex's own three-way merge drops overlapping edits and reports success.</summary>
internal static class TextMerge
{
    /// <summary>Null when the edits differ and meet.</summary>
    public static string? Merge(string original, string first, string second)
    {
        var (olds, firsts, seconds) = (Lines(original), Lines(first), Lines(second));
        var (ours, theirs) = (new Revision(olds, firsts).Edits, new Revision(olds, seconds).Edits);
        var (onlyOurs, onlyTheirs) = (Except(ours, theirs), Except(theirs, ours));
        var whole = string.Concat(olds);
        if (Meet(whole, onlyOurs, onlyTheirs))
        {
            return null;
        }

        // The first text has the second's edits already if the way to it is no longer by way of the second, wherever the diffs placed them.
        if (onlyTheirs.Count == 0 || Distance(original, first) == Distance(original, second) + Distance(second, first))
        {
            return HasSurplusLine(olds, firsts, seconds, firsts) ? null : first;
        }

        if (Overlap(onlyOurs.Select(edit => edit.Reach), onlyTheirs.Select(edit => edit.Reach)) || Overlap(Marked(onlyOurs), Marked(onlyTheirs)))
        {
            return null;
        }

        var edits = ours.Concat(onlyTheirs).OrderBy(edit => edit.Text.End).ThenBy(edit => edit.Line >= 0).Select(edit => edit.Text);
        return TextEdit.Apply(whole, edits) is [.. var merged, '\n'] && !HasSurplusLine(olds, firsts, seconds, Lines(merged)) ? merged : null;
    }

    private static string[] Lines(string text) => Array.ConvertAll(text.Split('\n'), line => line + '\n');

    private static List<Edit> Except(List<Edit> edits, List<Edit> others) => [.. edits.ExceptBy(others.Select(edit => edit.Text), edit => edit.Text)];

    private static int Distance(string from, string to) => TextDiff.Hunks(from, to).Sum(hunk => hunk.OldEnd - hunk.OldStart + hunk.NewEnd - hunk.NewStart);

    // Whole lines meet the whole lines that they touch and the words that they hold; words meet their neighbours.
    private static bool Meet(string original, List<Edit> ours, List<Edit> theirs)
    {
        var all = ours.Select(edit => (Side: 0, Edit: edit)).Concat(theirs.Select(edit => (Side: 1, Edit: edit)))
            .OrderBy(each => each.Edit.Text.Start).ThenBy(each => each.Edit.Line >= 0).ToList();
        bool Touch(Edit first, Edit second) => (first.Text.End, second.Text.Start) is var (end, start)
            && (start < end || (first.Line == second.Line && (first.Line < 0 ? start == end : Revision.IsNoGap(original.AsSpan(end..start)))));

        return all.Zip(all.Skip(1)).Any(pair => pair.First.Side != pair.Second.Side && Touch(pair.First.Edit, pair.Second.Edit));
    }

    private static bool Overlap(IEnumerable<(int Start, int End)> ours, IEnumerable<(int Start, int End)> theirs)
    {
        int[] ends = [0, 0];
        foreach (var (side, (start, end)) in ours.Select(range => (0, range)).Concat(theirs.Select(range => (1, range))).OrderBy(each => each.range))
        {
            if (start < ends[1 - side])
            {
                return true;
            }

            ends[side] = Math.Max(ends[side], end);
        }

        return false;
    }

    // Marks come in pairs, so in each line all between the first and the last may be inside them.
    private static IEnumerable<(int Start, int End)> Marked(List<Edit> edits) =>
        edits.Where(edit => edit.IsMarkup).GroupBy(edit => edit.Line).Select(line => (line.First().Text.Start, line.Last().Text.End));

    // A line that one side moved and the other moved or deleted, or that the two added in different places.
    private static bool HasSurplusLine(string[] olds, string[] firsts, string[] seconds, string[] merged)
    {
        static ILookup<string, string> Counted(string[] lines) => lines.Where(line => line.Trim().Contains(' ') && line.Any(char.IsLetter)).ToLookup(line => line);

        var (was, ours, theirs) = (Counted(olds), Counted(firsts), Counted(seconds));
        return Counted(merged).Any(same =>
        {
            var (old, first, second) = (was[same.Key].Count(), ours[same.Key].Count(), theirs[same.Key].Count());
            var most = first > old && second > old ? Math.Max(first, second) : first < old && second < old ? Math.Min(first, second) : first + second - old;
            return old + first + second > 0 && same.Count() > most;
        });
    }
}
