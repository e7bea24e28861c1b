using MdTemplates.Text;
using Edit = MdTemplates.Merging.Revision.Edit;

namespace MdTemplates.Merging;

/// <summary>Merges two edits of the same or neighbouring lines, word by word.</summary>
internal static class WordMerge
{
    /// <summary>Null when the edits differ and meet. Each line includes its line end.</summary>
    public static string? Merge(string[] olds, string[] firsts, string[] seconds, bool isAmongLines)
    {
        var (ours, theirs) = (new Revision(olds, firsts, isAmongLines).Edits, new Revision(olds, seconds, isAmongLines).Edits);
        var (onlyOurs, onlyTheirs) = (Except(ours, theirs), Except(theirs, ours));
        var (original, first, second) = (string.Concat(olds), string.Concat(firsts), string.Concat(seconds));
        if (Meet(original, onlyOurs, onlyTheirs))
        {
            return null;
        }

        // The first text has the second's edits already if the way to it is no longer by way of the second, wherever the diffs placed them.
        if (onlyTheirs.Count == 0 || Distance(original, first) == Distance(original, second) + Distance(second, first))
        {
            return first;
        }

        if (Overlap(onlyOurs.Select(edit => edit.Reach), onlyTheirs.Select(edit => edit.Reach)) || Overlap(Marked(onlyOurs), Marked(onlyTheirs)))
        {
            return null;
        }

        var edits = ours.Concat(onlyTheirs).OrderBy(edit => edit.Text.End).ThenBy(edit => edit.Line >= 0);
        return TextEdit.Apply(original, edits.Select(edit => edit.Text));
    }

    private static List<Edit> Except(List<Edit> edits, List<Edit> others) => [.. edits.ExceptBy(others.Select(edit => edit.Text), edit => edit.Text)];

    private static int Distance(string from, string to) => TextDiff.Hunks(from, to).Sum(hunk => hunk.Size);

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
}
