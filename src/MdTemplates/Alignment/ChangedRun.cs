using System.Text;
using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>
/// The source of a run of changed blocks, compared word by word to tell a writer's edits from the markup that an editor bent.
/// A writer changes words and punctuation, and adds or removes emphasis. Any other change is the editor's if the run holds
/// a site's own syntax, or if it changes a fence or a table's alignment.
/// </summary>
internal sealed class ChangedRun
{
    // Two edits with fewer words between them share those by chance.
    private const int LeastWordsApart = 3;

    // With less in common, the run was rewritten, and its markup with it.
    private const double LeastShareKept = 0.5;

    private readonly string old;
    private readonly string edited;
    private readonly List<Range> spans;
    private readonly List<Atom> olds;
    private readonly List<Atom> news;
    private readonly StringBuilder unbent = new();
    private bool bendsFrame;

    private ChangedRun(Hunk place, string oldSource, string newSource, List<Range> spans)
    {
        (Place, old, edited) = (place, oldSource[place.OldStart..place.OldEnd], newSource[place.NewStart..place.NewEnd]);
        (this.spans, olds, news) = (spans, Atom.In(old), Atom.In(edited));
    }

    /// <summary>Its offsets in the two sources.</summary>
    public Hunk Place { get; }

    /// <summary>The old source with only the writer's edits; null when all the changes are the writer's.</summary>
    public string? Unbent { get; private set; }

    /// <summary>Marks inside a site's syntax were escaped or swapped, which only a program that takes them for Markdown does.</summary>
    public bool HasRespelledSyntax { get; private set; }

    /// <summary>The runs in which something could have been bent.</summary>
    public static IEnumerable<ChangedRun> In(BlockAlignment blocks)
    {
        var (before, after) = (blocks.Old.Source, blocks.New.Source);
        List<Range>? spans = null, lines = null;
        foreach (var gap in blocks.Gaps.Where(gap => gap.OldStart < gap.OldEnd && gap.NewStart < gap.NewEnd))
        {
            var (oldStart, oldEnd) = Extent(blocks.Old, blocks.OldBlocks, gap.OldStart, gap.OldEnd);
            var (newStart, newEnd) = Extent(blocks.New, blocks.NewBlocks, gap.NewStart, gap.NewEnd);
            var hasSyntax = Overlaps(spans ??= SiteSyntax.Spans(before), oldStart, oldEnd) || Overlaps(lines ??= SiteSyntax.Lines(before), oldStart, oldEnd);
            if (hasSyntax || HasFrame(before.AsSpan(oldStart..oldEnd)) || HasFrame(after.AsSpan(newStart..newEnd)))
            {
                var run = new ChangedRun(new Hunk(oldStart, oldEnd, newStart, newEnd), before, after, spans);
                run.Compare(hasSyntax);
                yield return run;
            }
        }
    }

    // With the blank lines on both sides.
    private static (int Start, int End) Extent(Document document, List<int> blocks, int first, int end)
    {
        var start = first == 0 ? 0 : document.Start(document.Mate(blocks[first - 1]));
        return (start, Math.Max(start, end == blocks.Count ? document.Source.Length : document.LineStart(document.Start(blocks[end]))));
    }

    private static bool Overlaps(List<Range> ranges, int start, int end) =>
        Search.First(ranges.Count, i => ranges[i].End.Value > start) is var next && next < ranges.Count && ranges[next].Start.Value < end;

    private static bool HasFrame(ReadOnlySpan<char> text) => text.Contains("```", StringComparison.Ordinal) || text.Contains("~~~", StringComparison.Ordinal)
        || text.Contains(":-", StringComparison.Ordinal) || text.Contains("-:", StringComparison.Ordinal);

    // What lies before the atom at an index, or after the last.
    private static Range JointAt(List<Atom> atoms, int index, string source) =>
        (index == 0 ? 0 : atoms[index - 1].End)..(index < atoms.Count ? atoms[index].Start : source.Length);

    private static string TextOf(List<Atom> atoms, int start, int end, string source) => start == end ? "" : source[atoms[start].Start..atoms[end - 1].End];

    private void Compare(bool hasSyntax)
    {
        var found = ChangedAtoms();
        if (olds.Count - found.Sum(hunk => hunk.OldEnd - hunk.OldStart) < Math.Min(olds.Count, news.Count) * LeastShareKept)
        {
            return;
        }

        var (oldAt, newAt) = (0, 0);
        var isJointWritten = false;
        var hunks = Hunk.Join(found, (last, next) => next.OldStart - last.OldEnd < LeastWordsApart);
        foreach (var hunk in hunks.Append(new Hunk(olds.Count, olds.Count, news.Count, news.Count)))
        {
            for (; oldAt < hunk.OldStart; (oldAt, newAt, isJointWritten) = (oldAt + 1, newAt + 1, false))
            {
                unbent.Append(isJointWritten ? "" : Merged(oldAt, newAt)).Append(Kept(olds[oldAt], news[newAt]));
            }

            unbent.Append(!hunk.IsEmpty ? Edited(hunk) : isJointWritten ? "" : Merged(oldAt, newAt));
            (oldAt, newAt, isJointWritten) = (hunk.OldEnd, hunk.NewEnd, true);
        }

        Unbent = (hasSyntax || bendsFrame) && !unbent.Equals(edited.AsSpan()) ? unbent.ToString() : null;
    }

    // Atoms that kept their joints are paired first, so that a repeated word is not taken for its twin on another line.
    private List<Hunk> ChangedAtoms()
    {
        static string[] WithJoints(List<Atom> atoms, string source) =>
            [.. atoms.Select((atom, index) => source[JointAt(atoms, index, source).Start..atom.End])];
        static string[] Texts(List<Atom> atoms) => [.. atoms.Select(atom => atom.Text)];
        IEnumerable<Hunk> Inside(Hunk outer) => TextDiff.Hunks(Texts(olds[outer.OldStart..outer.OldEnd]), Texts(news[outer.NewStart..outer.NewEnd]))
            .Select(inner =>
            new Hunk(outer.OldStart + inner.OldStart, outer.OldStart + inner.OldEnd, outer.NewStart + inner.NewStart, outer.NewStart + inner.NewEnd));

        return [.. TextDiff.Hunks(WithJoints(olds, old), WithJoints(news, edited)).SelectMany(Inside)];
    }

    private bool IsInSpan(int start, int end) => Overlaps(spans, Place.OldStart + start, Place.OldStart + end);

    private string Kept(Atom before, Atom after)
    {
        HasRespelledSyntax |= old[before.Start] == '<' && edited[after.Start] == '&' && IsInSpan(before.Start, before.End);
        return old[before.Start..before.End];
    }

    // The new words, with the joints on their two sides. An edit within a line has no say in the ends of lines beside it.
    private string Edited(Hunk hunk)
    {
        var (gone, typed) = (TextOf(olds, hunk.OldStart, hunk.OldEnd, old), TextOf(news, hunk.NewStart, hunk.NewEnd, edited));
        var (oldLeft, oldRight) = (old[JointAt(olds, hunk.OldStart, old)], old[JointAt(olds, hunk.OldEnd, old)]);
        var (left, right) = (edited[JointAt(news, hunk.NewStart, edited)], edited[JointAt(news, hunk.NewEnd, edited)]);
        if (typed.Length == 0)
        {
            return SiteSyntax.IsAttributeList(gone) ? oldLeft + gone + oldRight : left;
        }

        bool Merges(string before, string after) => before.Contains('\n') && after.Contains('\n');
        var isInLine = !gone.Contains('\n') && !typed.Contains('\n') && (gone.Length > 0 || !Merges(left, right));
        return (isInLine && Merges(oldLeft, left) ? Merged(hunk.OldStart, hunk.NewStart) : left)
            + typed
            + (isInLine && Merges(oldRight, right) ? Merged(hunk.OldEnd, hunk.NewEnd) : right);
    }

    // The old joint, with what a writer changed in it.
    private string Merged(int oldIndex, int newIndex)
    {
        var place = JointAt(olds, oldIndex, old);
        var (oldText, newText) = (old[place], edited[JointAt(news, newIndex, edited)]);
        if (oldText == newText)
        {
            return oldText;
        }

        var (before, after) = (Joint.Of(oldText), Joint.Of(newText));
        var (start, end) = (place.Start.Value, place.End.Value);
        var isInside = IsInSpan(start, start) && IsInSpan(end, end);
        HasRespelledSyntax |= IsInSpan(start, end + 1) && IsRespelled(oldText, newText, edited.ElementAtOrDefault(JointAt(news, newIndex, edited).End.Value));
        return Marks(before.Closing, after.Closing, isInside) + Middle(before, after) + Marks(before.Opening, after.Opening, isInside);
    }

    private static bool IsRespelled(string before, string after, char next)
    {
        var escapesMark = after.Contains(@"\_", StringComparison.Ordinal) || after.Contains(@"\*", StringComparison.Ordinal);
        var isEscaped = !before.Contains('\\') && (escapesMark || (after.EndsWith('\\') && next is '[' or '<'));
        return isEscaped || before.Replace('_', '*') == after.Replace('_', '*');
    }

    // Emphasis is only added or only removed.
    private static string Marks(string before, string after, bool isInSpan)
    {
        var isTyped = !isInSpan && before.AsSpan().Count('\\') == after.AsSpan().Count('\\')
            && (after.Contains(before, StringComparison.Ordinal) || before.Contains(after, StringComparison.Ordinal));
        return isTyped ? after : before;
    }

    private string Middle(Joint before, Joint after)
    {
        var (oldFences, newFences) = (before.Fences, after.Fences);
        var (oldColumns, newColumns) = (before.Alignment, after.Alignment);
        var isRelabelled = oldFences.Length == newFences.Length && oldFences.Zip(newFences).Any(each => each.Second.Length > 0 && each.First != each.Second);
        var isSpacing = before.Middle is "" or " " && after.Middle is "" or " ";
        var hasOtherColumns = oldColumns.Length > 0 && oldColumns.AsSpan().Count('-') != newColumns.AsSpan().Count('-');
        if (before.Middle == after.Middle || isRelabelled || isSpacing || hasOtherColumns)
        {
            return after.Middle;
        }

        bendsFrame |= oldFences.Length + newFences.Length > 0 || newColumns.Length < oldColumns.Length;
        return before.Middle;
    }
}
