using System.Runtime.InteropServices;

namespace MdTemplates.Documents;

/// <summary>Two numbers for each token, kept in runs: in text that is spelled as it reads, both just count up.</summary>
internal sealed class TokenPlaces(int length = 0)
{
    private const int Stride = 16;

    // As in ordinary prose; a guess that saves growing the list.
    private const int CharactersPerRun = 12;

    private readonly List<Run> runs = new(length / CharactersPerRun);

    // The run of every Stride-th token, so that finding a run needs no search.
    private readonly List<int> signposts = new((length / Stride) + 1);

    public int Count { get; private set; }

    /// <summary>The token's source offset. These never decrease, so that an offset can be searched for.</summary>
    public int Start(int token) => RunOf(token).StartOf(token);

    /// <summary>For a text token the end of its source; for a structure token the index of its mate.</summary>
    public int End(int token) => RunOf(token).EndOf(token);

    /// <summary>The first token that starts at or after an offset, or the count.</summary>
    public int FirstFrom(int offset)
    {
        var all = CollectionsMarshal.AsSpan(runs);
        var next = 0;
        for (var high = all.Length; next < high;)
        {
            var middle = (next + high) >>> 1;
            (next, high) = all[middle].Start >= offset ? (next, middle) : (middle + 1, high);
        }

        var first = next < all.Length ? all[next].First : Count;
        return next == 0 ? first : Math.Min(first, all[next - 1].First + offset - all[next - 1].Start);
    }

    /// <summary>Adds tokens, each with numbers one above those of the one before.</summary>
    public void Add(int start, int end, int count = 1)
    {
        if (runs is not [.., var last] || last.End != last.Start + 1 || end != start + 1 || last.StartOf(Count) != start)
        {
            runs.Add(new Run(Count, start, end));
        }

        for (Count += count; signposts.Count * Stride < Count;)
        {
            signposts.Add(runs.Count - 1);
        }
    }

    /// <summary>For a token that was added with an end of 0, and so has a run to itself.</summary>
    public void SetMate(int open, int mate) => RunOf(open).End = mate;

    public void SetLastEnd(int end)
    {
        var start = Start(Count - 1);
        Truncate(Count - 1);
        Add(start, end);
    }

    public void Truncate(int count)
    {
        while (runs is [.., var last] && last.First >= count)
        {
            runs.RemoveAt(runs.Count - 1);
        }

        CollectionsMarshal.SetCount(signposts, (count + Stride - 1) / Stride);
        Count = count;
    }

    private ref Run RunOf(int token)
    {
        var all = CollectionsMarshal.AsSpan(runs);
        var run = token >= all[^1].First ? all.Length - 1 : signposts[token / Stride];
        while (run + 1 < all.Length && all[run + 1].First <= token)
        {
            run++;
        }

        return ref all[run];
    }

    private record struct Run(int First, int Start, int End)
    {
        public readonly int StartOf(int token) => Start + token - First;

        public readonly int EndOf(int token) => End + token - First;
    }
}
