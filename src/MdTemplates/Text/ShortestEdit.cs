namespace MdTemplates.Text;

/// <summary>Myers' search for the fewest removals and insertions between two sequences, from both ends at once. Ties fall as in git.</summary>
internal sealed class ShortestEdit
{
    // A search that has spent so many edits settles for its furthest point, which keeps the time linear.
    private const int MostEdits = 256;

    private readonly int[] olds;
    private readonly int[] news;
    private readonly Frontier ahead;
    private readonly Frontier behind;

    private ShortestEdit(int[] olds, int[] news)
    {
        (this.olds, this.news) = (olds, news);
        ahead = new Frontier(olds.Length, news.Length, unreached: -1);
        behind = new Frontier(olds.Length, news.Length, unreached: int.MaxValue);
    }

    /// <summary>The stretches that differ, in order. Each only removes or only inserts.</summary>
    public static IEnumerable<Hunk> Between(int[] olds, int[] news)
    {
        var search = new ShortestEdit(olds, news);
        Stack<Hunk> waiting = new([new Hunk(0, olds.Length, 0, news.Length)]);
        while (waiting.TryPop(out var part))
        {
            Cancellation.Check();
            part = part.Trimmed(olds, news);
            if (part.OldStart < part.OldEnd && part.NewStart < part.NewEnd)
            {
                var (oldAt, newAt) = search.Middle(part);
                waiting.Push(part with { OldStart = oldAt, NewStart = newAt });
                waiting.Push(part with { OldEnd = oldAt, NewEnd = newAt });
            }
            else if (!part.IsEmpty)
            {
                yield return part;
            }
        }
    }

    private (int Old, int New) Middle(Hunk part)
    {
        ahead.Start(part.OldStart, part.NewStart);
        behind.Start(part.OldEnd, part.NewEnd);
        for (var edits = 0; edits < MostEdits; edits++)
        {
            if ((Advance(part) ?? Retreat(part)) is { } meeting)
            {
                return meeting;
            }
        }

        return Furthest(part);
    }

    private (int Old, int New)? Advance(Hunk part)
    {
        ahead.Widen(part);
        for (var diagonal = ahead.High; diagonal >= ahead.Low; diagonal -= 2)
        {
            var at = Math.Max(ahead[diagonal - 1] + 1, ahead[diagonal + 1]);
            while (at < part.OldEnd && at - diagonal < part.NewEnd && olds[at] == news[at - diagonal])
            {
                at++;
            }

            ahead[diagonal] = at;
            if (behind.Has(diagonal) && behind[diagonal] <= at)
            {
                return (at, at - diagonal);
            }
        }

        return null;
    }

    private (int Old, int New)? Retreat(Hunk part)
    {
        behind.Widen(part);
        for (var diagonal = behind.High; diagonal >= behind.Low; diagonal -= 2)
        {
            var at = Math.Min(behind[diagonal - 1], behind[diagonal + 1] - 1);
            while (at > part.OldStart && at - diagonal > part.NewStart && olds[at - 1] == news[at - diagonal - 1])
            {
                at--;
            }

            behind[diagonal] = at;
            if (ahead.Has(diagonal) && at <= ahead[diagonal])
            {
                return (at, at - diagonal);
            }
        }

        return null;
    }

    private (int Old, int New) Furthest(Hunk part)
    {
        var forwards = ahead.Points(part).MaxBy(point => point.Old + point.New);
        var backwards = behind.Points(part).MinBy(point => point.Old + point.New);
        var advanced = forwards.Old - part.OldStart + forwards.New - part.NewStart;
        var retreated = part.OldEnd - backwards.Old + part.NewEnd - backwards.New;
        return advanced > retreated ? forwards : backwards;
    }

    // How far one search has come in the old sequence on every second diagonal. A diagonal is an old index less a new one.
    private sealed class Frontier(int oldCount, int newCount, int unreached)
    {
        private readonly int[] reached = new int[oldCount + newCount + 3];

        public int Low { get; private set; }

        public int High { get; private set; }

        public ref int this[int diagonal] => ref reached[diagonal + newCount + 1];

        public bool Has(int diagonal) => diagonal >= Low && diagonal <= High && (diagonal - Low) % 2 == 0;

        public void Start(int oldAt, int newAt)
        {
            Low = High = oldAt - newAt;
            this[Low] = oldAt;
        }

        public void Widen(Hunk part)
        {
            Low += Low > part.OldStart - part.NewEnd ? Open(Low, -1) : 1;
            High += High < part.OldEnd - part.NewStart ? Open(High, 1) : -1;
        }

        public IEnumerable<(int Old, int New)> Points(Hunk part)
        {
            for (var diagonal = High; diagonal >= Low; diagonal -= 2)
            {
                var at = Math.Clamp(this[diagonal], Math.Max(part.OldStart, part.NewStart + diagonal), Math.Min(part.OldEnd, part.NewEnd + diagonal));
                yield return (at, at - diagonal);
            }
        }

        private int Open(int edge, int direction)
        {
            this[edge + (2 * direction)] = unreached;
            return direction;
        }
    }
}
