using DiffPlex;

namespace MdTemplates.Text;

/// <summary>The differences between two sequences, in near-linear time.</summary>
internal static class TextDiff
{
    // DiffPlex is quadratic where texts differ throughout, so longer stretches are first cut at the pieces that are unique in both.
    private const int LongestDirectDiff = 1500;
    private const int MostCuts = 8;

    /// <summary>By words, in offsets of the two texts.</summary>
    public static List<Hunk> Hunks(string oldText, string newText)
    {
        if (oldText == newText)
        {
            return [];
        }

        var (oldWords, newWords) = (Words(oldText), Words(newText));
        var (oldStarts, newStarts) = (Starts(oldWords), Starts(newWords));
        return Hunks(oldWords, newWords).ConvertAll(h => new Hunk(oldStarts[h.OldStart], oldStarts[h.OldEnd], newStarts[h.NewStart], newStarts[h.NewEnd]));
    }

    /// <summary>By the given pieces, in their indexes.</summary>
    public static List<Hunk> Hunks(string[] oldPieces, string[] newPieces)
    {
        List<Hunk> hunks = [];
        Diff(oldPieces, newPieces, new Hunk(0, oldPieces.Length, 0, newPieces.Length), MostCuts, hunks);
        return hunks;
    }

    /// <summary>The offset of each piece in the text that they make, and of its end.</summary>
    public static int[] Starts(string[] pieces)
    {
        var starts = new int[pieces.Length + 1];
        for (var i = 0; i < pieces.Length; i++)
        {
            starts[i + 1] = starts[i] + pieces[i].Length;
        }

        return starts;
    }

    /// <summary>Whether the character is a word by itself, as in scripts that are written without spaces.</summary>
    public static bool StandsAlone(char c) => c is >= '\u2E80' and <= '\u9FFF';

    /// <summary>The indexes of a longest strictly increasing subsequence; negative values take no part.</summary>
    public static List<int> LongestIncreasing(IReadOnlyList<int> values)
    {
        List<int> tails = [], chain = [];
        var previous = new int[values.Count];
        for (var i = 0; i < values.Count; i++)
        {
            var value = values[i];
            if (value >= 0)
            {
                var length = tails.Count > 0 && values[tails[^1]] < value ? tails.Count : Search.First(tails.Count, t => values[tails[t]] >= value);
                previous[i] = length > 0 ? tails[length - 1] : -1;
                tails.AddRange(length == tails.Count ? [i] : []);
                tails[length] = i;
            }
        }

        for (var i = tails.Count > 0 ? tails[^1] : -1; i >= 0; i = previous[i])
        {
            chain.Add(i);
        }

        chain.Reverse();
        return chain;
    }

    private static void Diff(string[] a, string[] b, Hunk part, int cuts, List<Hunk> hunks)
    {
        Cancellation.Check();
        part = part.Trimmed(a, b);
        var (oldStart, oldEnd, newStart, newEnd) = part;
        if (oldStart == oldEnd || newStart == newEnd)
        {
            hunks.AddRange(part.IsEmpty ? [] : [part]);
        }
        else if (part.Size <= LongestDirectDiff)
        {
            var blocks = Differ.Instance.CreateDiffs(Pieces.Old, Pieces.New, false, false, new Pieces(a[oldStart..oldEnd], b[newStart..newEnd])).DiffBlocks;
            foreach (var block in blocks)
            {
                var (oldAt, newAt) = (oldStart + block.DeleteStartA, newStart + block.InsertStartB);
                hunks.Add(new Hunk(oldAt, oldAt + block.DeleteCountA, newAt, newAt + block.InsertCountB));
            }
        }
        else if (cuts > 0 && Anchors(a, b, part) is { Count: > 0 } anchors)
        {
            foreach (var (oldAt, newAt) in anchors.Append((oldEnd, newEnd)))
            {
                Diff(a, b, new Hunk(oldStart, oldAt, newStart, newAt), cuts - 1, hunks);
                (oldStart, newStart) = (oldAt + 1, newAt + 1);
            }
        }
        else
        {
            hunks.Add(part);
        }
    }

    // Runs of a few pieces are unique far more often than single words are.
    private static List<(int Old, int New)> Anchors(string[] a, string[] b, Hunk part)
    {
        static Dictionary<(string, string, string), int> Unique(string[] pieces, int start, int end)
        {
            Dictionary<(string, string, string), int> places = [];
            for (var i = start; i + 4 < end; i++)
            {
                var run = (pieces[i], pieces[i + 2], pieces[i + 4]);
                places[run] = places.ContainsKey(run) ? -1 : i;
            }

            return places;
        }

        var old = Unique(a, part.OldStart, part.OldEnd);
        var both = Unique(b, part.NewStart, part.NewEnd).Where(run => run.Value >= 0)
            .Select(run => (Old: old.GetValueOrDefault(run.Key, -1), New: run.Value)).OrderBy(run => run.New).ToList();
        return LongestIncreasing(both.ConvertAll(run => run.Old)).ConvertAll(i => both[i]);
    }

    private static string[] Words(string text)
    {
        List<string> words = [];
        for (var start = 0; start < text.Length;)
        {
            var end = start + 1;
            while (end < text.Length && ((IsInWord(text[start]) && IsInWord(text[end])) || char.IsLowSurrogate(text[end])))
            {
                end++;
            }

            words.Add(end == start + 1 && text[start] == ' ' ? " " : text[start..end]);
            start = end;
        }

        return [.. words];
    }

    private static bool IsInWord(char c) => char.IsLetterOrDigit(c) && !StandsAlone(c);

    // DiffPlex only takes texts, so the two sequences go in under names.
    private sealed class Pieces(string[] oldPieces, string[] newPieces) : IChunker
    {
        public const string Old = "old";
        public const string New = "new";

        public IReadOnlyList<string> Chunk(string text) => text == Old ? oldPieces : newPieces;
    }
}
