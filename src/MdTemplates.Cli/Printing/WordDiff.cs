using DiffPlex;

namespace MdTemplates.Cli.Printing;

/// <summary>Finds the words that differ between two texts, in near linear time.</summary>
internal sealed class WordDiff : IChunker
{
    /// <summary>DiffPlex is quadratic on unlike texts, so it is given no more characters than this at a time.</summary>
    private const int LongestCompared = 8_000;

    /// <summary>A shared stretch of this length is unlikely to be chance, so longer texts are divided at one.</summary>
    private const int AnchorLength = 32;

    private readonly List<DiffPiece> pieces = [];

    private WordDiff()
    {
    }

    /// <summary>The pieces, in order; joined, they give each text exactly.</summary>
    public static List<DiffPiece> Between(string old, string @new)
    {
        var diff = new WordDiff();
        diff.Compare(old, @new);
        return Merged(diff.pieces);
    }

    public IReadOnlyList<string> Chunk(string text)
    {
        List<string> words = [];
        for (int start = 0, end = 1; end <= text.Length; end++)
        {
            if (IsBoundary(text, end))
            {
                words.Add(text[start..end]);
                start = end;
            }
        }

        return words;
    }

    private void Compare(string old, string @new)
    {
        var head = old.AsSpan().CommonPrefixLength(@new);
        while (!IsBoundary(old, head) || !IsBoundary(@new, head))
            head--;

        var tail = 0;
        while (tail < Math.Min(old.Length, @new.Length) - head && old[^(tail + 1)] == @new[^(tail + 1)])
            tail++;
        while (!IsBoundary(old, old.Length - tail) || !IsBoundary(@new, @new.Length - tail))
            tail--;

        Keep(old[..head]);
        CompareMiddles(old[head..^tail], @new[head..^tail]);
        Keep(old[^tail..]);
    }

    private void CompareMiddles(string old, string @new)
    {
        if (old.Length + @new.Length <= LongestCompared)
        {
            CompareWords(old, @new);
        }
        else if (FindAnchor(old, @new) is var (inOld, inNew))
        {
            Compare(old[..inOld], @new[..inNew]);
            Compare(old[inOld..], @new[inNew..]);
        }
        else
        {
            pieces.Add(new DiffPiece(old, @new));
        }
    }

    private void CompareWords(string old, string @new)
    {
        var diff = Differ.Instance.CreateDiffs(old, @new, ignoreWhiteSpace: false, ignoreCase: false, this);
        var next = 0;
        foreach (var block in diff.DiffBlocks)
        {
            Keep(Join(diff.PiecesOld, next, block.DeleteStartA - next));
            pieces.Add(new DiffPiece(Join(diff.PiecesOld, block.DeleteStartA, block.DeleteCountA), Join(diff.PiecesNew, block.InsertStartB, block.InsertCountB)));
            next = block.DeleteStartA + block.DeleteCountA;
        }

        Keep(Join(diff.PiecesOld, next, diff.PiecesOld.Count - next));
    }

    // Tries places from the old text's middle outwards, and takes the occurrence nearest to where the new text would have it.
    private static (int InOld, int InNew)? FindAnchor(string old, string @new)
    {
        foreach (var eighths in (ReadOnlySpan<int>)[4, 3, 5, 2, 6, 1, 7])
        {
            var at = old.Length / 8 * eighths;
            var last = at + AnchorLength;
            while (at < last && !IsBoundary(old, at))
                at++;
            if (at == 0 || at == last || at + AnchorLength > old.Length)
                continue;

            var anchor = old.AsSpan(at, AnchorLength);
            var expected = @new.Length / 8 * eighths;
            var after = @new.AsSpan(expected).IndexOf(anchor);
            var before = @new.AsSpan(0, Math.Min(@new.Length, expected + AnchorLength)).LastIndexOf(anchor);
            if (after >= 0 || before >= 0)
                return (at, before < 0 || (after >= 0 && after < expected - before) ? expected + after : before);
        }

        return null;
    }

    // Neighbours of one kind become one piece, and a lone space between two changes joins them into a phrase.
    private static List<DiffPiece> Merged(List<DiffPiece> pieces)
    {
        pieces.RemoveAll(piece => piece is ("", ""));
        bool Changes(int i) => pieces[i].IsChanged
            || (pieces[i].Old == " " && i > 0 && i + 1 < pieces.Count && pieces[i - 1].IsChanged && pieces[i + 1].IsChanged);

        List<DiffPiece> merged = [];
        for (int start = 0, end = 1; end <= pieces.Count; end++)
        {
            if (end == pieces.Count || Changes(end) != Changes(start))
            {
                var run = pieces[start..end];
                merged.Add(new DiffPiece(string.Concat(run.Select(piece => piece.Old)), string.Concat(run.Select(piece => piece.New))));
                start = end;
            }
        }

        return merged;
    }

    private void Keep(string text) => pieces.Add(new DiffPiece(text, text));

    private static string Join(IReadOnlyList<string> words, int start, int count) => string.Concat(words.Skip(start).Take(count));

    private static bool IsBoundary(string text, int index) =>
        index <= 0 || index >= text.Length || !(InWord(text[index - 1]) && InWord(text[index]));

    // All that is not ASCII, space or punctuation counts, which keeps accents and emoji in one piece.
    private static bool InWord(char unit) => char.IsAscii(unit) ? char.IsAsciiLetterOrDigit(unit) : !char.IsWhiteSpace(unit) && !char.IsPunctuation(unit);
}
