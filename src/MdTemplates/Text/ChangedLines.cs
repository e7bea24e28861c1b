namespace MdTemplates.Text;

/// <summary>Which lines of one side of a diff have no partner. The others pair up in order with those of the other side.</summary>
/// <param name="lines">Equal lines have equal numbers.</param>
internal sealed class ChangedLines(int[] lines)
{
    private readonly bool[] isChanged = new bool[lines.Length];

    public void Mark(int line) => isChanged[line] = true;

    /// <summary>
    /// Among repeated lines a run of changes could stand in several places. Each joins the runs that it can reach,
    /// and then takes its last place opposite a change of the other side, or else its last place of all.
    /// </summary>
    public void Slide(ChangedLines other)
    {
        var opposite = other.Runs();
        for (var run = RunAt(0, 0); run.Start <= lines.Length; run = RunAt(run.End + 1, run.Rank + 1))
        {
            if (run.Length == 0)
            {
                continue;
            }

            int length, firstRank;
            do
            {
                length = run.Length;
                while (CanRise(run))
                {
                    run = Rise(run);
                }

                firstRank = run.Rank;
                while (run.End < lines.Length && lines[run.Start] == lines[run.End])
                {
                    run = Sink(run);
                }
            }
            while (run.Length > length);

            var facing = opposite.FindLastIndex(run.Rank, run.Rank - firstRank + 1, each => each.Length > 0);
            while (facing >= 0 && run.Rank > facing)
            {
                run = Rise(run);
            }
        }
    }

    public List<Hunk> HunksTo(ChangedLines news) =>
        [.. Runs().Zip(news.Runs(), (removed, added) => new Hunk(removed.Start, removed.End, added.Start, added.End)).Where(hunk => !hunk.IsEmpty)];

    private List<Run> Runs()
    {
        List<Run> runs = [];
        for (var run = RunAt(0, 0); run.Start <= lines.Length; run = RunAt(run.End + 1, run.Rank + 1))
        {
            runs.Add(run);
        }

        return runs;
    }

    private Run RunAt(int start, int rank) => new(start, EndFrom(start), rank);

    private bool CanRise(Run run) => run.Start > 0 && lines[run.Start - 1] == lines[run.End - 1];

    private Run Rise(Run run)
    {
        var start = run.Start - 1;
        (isChanged[start], isChanged[run.End - 1]) = (true, false);
        while (start > 0 && isChanged[start - 1])
        {
            start--;
        }

        return new Run(start, run.End - 1, run.Rank - 1);
    }

    private Run Sink(Run run)
    {
        (isChanged[run.Start], isChanged[run.End]) = (false, true);
        return new Run(run.Start + 1, EndFrom(run.End), run.Rank + 1);
    }

    private int EndFrom(int line)
    {
        while (line < lines.Length && isChanged[line])
        {
            line++;
        }

        return line;
    }

    // The changed lines, if any, that follow so many unchanged ones as its rank.
    private readonly record struct Run(int Start, int End, int Rank)
    {
        public int Length => End - Start;
    }
}
