using MdTemplates.Components;

namespace MdTemplates.Matching;

/// <summary>Decides which of a document's tables gives its columns to which component, by how well the document then fits.</summary>
/// <param name="columns">Each component's columns; the choices are written here.</param>
/// <param name="candidates">For each component that has none from data, the sets of columns that the document has.</param>
/// <param name="match">Fits the document to the template with some columns.</param>
internal sealed class ColumnChooser(
    IReadOnlyList<Column>[] columns,
    Dictionary<int, List<IReadOnlyList<Column>>> candidates,
    Func<IReadOnlyList<Column>[], Fit> match)
{
    // Each try compiles a template, and a document may have any number of tables.
    private const int MostTried = 16;

    private (bool IsRough, long Cost) best;

    public void Choose()
    {
        // Mostly the document has one table for each component, in order.
        foreach (var (index, place) in candidates.Keys.Select((index, place) => (index, place)))
        {
            columns[index] = candidates[index].ElementAtOrDefault(place) ?? candidates[index].LastOrDefault() ?? columns[index];
        }

        if (candidates.Values.Any(sets => sets.Count > 1))
        {
            best = Score(columns);
            (bool, long) before;
            do
            {
                before = best;
                candidates.Keys.ToList().ForEach(Improve);
            }
            while (best != before);
        }
    }

    /// <summary>Whether a component shows a table, and could as well show another.</summary>
    public bool IsInDoubt() => candidates.Keys.Any(HasRival);

    private bool HasRival(int index) =>
        !best.IsRough && Rivals(index).Select(rival => ScoreWith(index, rival)).Any(score => !score.IsRough && (score != best || ScoreWith(index, []) != best));

    private void Improve(int index)
    {
        foreach (var rival in Rivals(index).ToList())
        {
            var score = ScoreWith(index, rival);
            if (score.CompareTo(best) < 0)
            {
                (best, columns[index]) = (score, rival);
            }
        }
    }

    // Once the document fits, the tables that have found their components stay with them.
    private IEnumerable<IReadOnlyList<Column>> Rivals(int index)
    {
        IReadOnlyList<Column>[] taken = best.IsRough ? [columns[index]] : columns;
        return candidates[index].ExceptBy(taken.Select(Column.KeyOf), Column.KeyOf).Take(MostTried);
    }

    private (bool IsRough, long Cost) ScoreWith(int index, IReadOnlyList<Column> rival) => Score([.. columns[..index], rival, .. columns[(index + 1)..]]);

    private (bool IsRough, long Cost) Score(IReadOnlyList<Column>[] choice)
    {
        var fit = match(choice);
        return (fit.IsRough, fit.Cost);
    }
}
