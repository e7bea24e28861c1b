using System.Buffers;
using MdTemplates.Text;

namespace MdTemplates.Merging;

/// <summary>One side's edits of a text. Lines are paired before words are compared, since lines that begin alike mislead a diff by words.</summary>
internal sealed class Revision
{
    private static readonly SearchValues<char> Pauses = SearchValues.Create(" \t\r\n\u00A0\u3000。、，！？");
    private static readonly SearchValues<char> Marks = SearchValues.Create("[]*_`~<>");

    private readonly string[] olds;
    private readonly string[] news;
    private readonly int[] starts;
    private readonly bool isAmongLines;

    /// <summary>Each line includes its line end. <paramref name="isAmongLines"/> says that the whole old text has more than one.</summary>
    public Revision(string[] olds, string[] news, bool isAmongLines)
    {
        (this.olds, this.news, this.isAmongLines, starts) = (olds, news, isAmongLines, TextDiff.Starts(olds));
        var hunks = ChangedPassages().SelectMany(Split).Select(hunk => hunk.Trimmed(olds, news)).Where(hunk => !hunk.IsEmpty).ToList();
        for (var i = 0; i < hunks.Count; i++)
        {
            var hunk = hunks[i];
            if (hunk.OldEnd == hunk.OldStart + 1 && hunk.NewEnd == hunk.NewStart + 1)
            {
                AddWords(hunk.OldStart, news[hunk.NewStart]);
            }
            else
            {
                AddLines(hunk, (i + 1 < hunks.Count ? hunks[i + 1].OldStart : olds.Length) - hunk.OldEnd);
            }
        }
    }

    /// <summary>In order.</summary>
    public List<Edit> Edits { get; } = [];

    /// <summary>Neighbouring words belong together, and so do the parts of a date, a price, a name or an address.</summary>
    public static bool IsNoGap(ReadOnlySpan<char> between)
    {
        // In a script without spaces, so many characters are taken for a word or two.
        const int LeastIdeographs = 4;
        return !between.ContainsAnyExcept(' ')
            || (!between.ContainsAny(Pauses) && (between.Contains('/') || between.ToString().Count(TextDiff.StandsAlone) < LeastIdeographs));
    }

    private static int Letters(string text) => text.Count(char.IsLetterOrDigit);

    // So that the same insertion on both sides is the same edit.
    private static Hunk AtItsLastPlace(Hunk hunk, string changed, int room)
    {
        var by = hunk.OldStart == hunk.OldEnd ? Math.Min(room, Insertion.Play(changed, hunk.NewStart, hunk.NewEnd).Right) : 0;
        while (by > 0 && by < room && char.IsLetterOrDigit(changed[hunk.NewEnd + by - 1]) && char.IsLetterOrDigit(changed[hunk.NewEnd + by]))
        {
            by--;
        }

        return hunk.Shifted(by);
    }

    // A blank line between two changes says nothing about which lines belong together.
    private List<Hunk> ChangedPassages() =>
        Hunk.Join(LineDiff.Hunks(olds, news), (last, hunk) => olds[last.OldEnd..hunk.OldStart].All(string.IsNullOrWhiteSpace));

    // Into single lines that were edited, and the runs of others between them.
    private IEnumerable<Hunk> Split(Hunk hunk)
    {
        static List<PairItem> Items(string[] lines) => [.. lines.Select(line => new PairItem(line))];

        var (oldAt, oldEnd, newAt, newEnd) = hunk;
        var pairs = oldAt == oldEnd || newAt == newEnd ? [] : Pairing.Of(Items(olds[oldAt..oldEnd]), Items(news[newAt..newEnd]));
        bool IsEdited(Pair pair) => pair.Certainty == PairCertainty.Recognised && !string.IsNullOrWhiteSpace(olds[hunk.OldStart + pair.Old]);

        var partners = Array.ConvertAll(pairs, pair => IsEdited(pair) ? pair.Old : -1);
        foreach (var index in TextDiff.LongestIncreasing(partners))
        {
            var (old, line) = (hunk.OldStart + partners[index], hunk.NewStart + index);
            yield return new Hunk(oldAt, old, newAt, line);
            (oldAt, newAt) = (old + 1, line + 1);
            yield return new Hunk(old, oldAt, line, newAt);
        }

        yield return new Hunk(oldAt, oldEnd, newAt, newEnd);
    }

    // Added or removed lines also go to their last place, as a blank line before or after them may be counted in.
    private void AddLines(Hunk hunk, int room)
    {
        for (; room > 0 && CanSink(hunk); room--)
        {
            hunk = hunk.Shifted(1);
        }

        var text = new TextEdit(starts[hunk.OldStart], starts[hunk.OldEnd], string.Concat(news[hunk.NewStart..hunk.NewEnd]));
        Edits.Add(new Edit(text, Line: -1) { Reach = (text.Start, text.End) });
    }

    private bool CanSink(Hunk hunk) => hunk.OldStart == hunk.OldEnd
        ? news[hunk.NewStart] == news[hunk.NewEnd]
        : hunk.NewStart == hunk.NewEnd && olds[hunk.OldStart] == olds[hunk.OldEnd];

    private void AddWords(int line, string changed)
    {
        var (old, offset) = (olds[line], starts[line]);
        var all = TextDiff.Hunks(old, changed);
        var placed = all.Select((hunk, i) => AtItsLastPlace(hunk, changed, (i + 1 < all.Count ? all[i + 1].OldStart : old.Length - 1) - hunk.OldEnd));
        var hunks = Hunk.Join(placed, (last, hunk) => IsNoGap(old.AsSpan(last.OldEnd..hunk.OldStart)));

        // Among other lines, one that keeps so little may be a new one in the old one's place.
        var isReplaced = isAmongLines && all.Sum(hunk => Letters(old[hunk.OldStart..hunk.OldEnd])) * 4 > Letters(old) * 3;
        foreach (var (oldStart, oldEnd, newStart, newEnd) in hunks)
        {
            var (left, right) = isReplaced ? (oldStart, old.Length - oldEnd)
                : oldStart == oldEnd ? Insertion.Play(changed, newStart, newEnd)
                : newStart == newEnd ? Insertion.Play(old, oldStart, oldEnd)
                : default;
            Edits.Add(new Edit(new TextEdit(offset + oldStart, offset + oldEnd, changed[newStart..newEnd]), line)
            {
                Reach = (offset + Math.Max(0, oldStart - left), offset + Math.Min(old.Length, oldEnd + right)),
                IsMarkup = old.AsSpan(oldStart..oldEnd).ContainsAny(Marks) || changed.AsSpan(newStart..newEnd).ContainsAny(Marks),
            });
        }
    }

    /// <param name="Text">In offsets of the whole old text.</param>
    /// <param name="Line">The old line that it lies in; -1 when it takes or brings whole lines.</param>
    public sealed record Edit(TextEdit Text, int Line)
    {
        /// <summary>The stretch that it may as well have been made in.</summary>
        public (int Start, int End) Reach { get; init; }

        public bool IsMarkup { get; init; }
    }
}
