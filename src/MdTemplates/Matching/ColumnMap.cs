using MdTemplates.Documents;

namespace MdTemplates.Matching;

/// <summary>Where a table in the document has each of the template's columns.</summary>
/// <param name="Cells">For each of the template's columns, its index in the document, or -1.</param>
/// <param name="Width">How many columns the document has.</param>
/// <param name="Renamed">The template's columns that were found by their place alone.</param>
/// <param name="IsRespelled">The order or the letter case differs.</param>
internal sealed record ColumnMap(int[] Cells, int Width, HashSet<int> Renamed, bool IsRespelled)
{
    public bool IsExact { get; } = Renamed.Count == 0 && Cells.Length == Width && !Cells.Contains(-1);

    /// <summary>Null when it is some other table.</summary>
    public static ColumnMap? Find(IReadOnlyList<string> columns, Document document, int header)
    {
        var names = document.Blocks(document.Content(header)).ConvertAll(cell => document.Slice(document.Content(cell)).ToString());
        var cells = new int[columns.Count];
        Array.Fill(cells, -1);
        Func<string, string, bool>[] comparisons = [string.Equals, (a, b) => Token.TextOf(a).Equals(Token.TextOf(b), StringComparison.OrdinalIgnoreCase)];
        foreach (var isSame in comparisons)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = cells[column] >= 0 ? cells[column]
                    : Enumerable.Range(0, names.Count).FirstOrDefault(cell => isSame(names[cell], columns[column]) && !cells.Contains(cell), -1);
            }
        }

        var lost = Enumerable.Range(0, cells.Length).Where(column => cells[column] < 0).ToList();
        var spare = Enumerable.Range(0, names.Count).Except(cells).ToList();
        if (lost.Count != spare.Count)
        {
            return lost.Count == cells.Length ? null : new ColumnMap(cells, names.Count, [], IsRespelled: true);
        }

        foreach (var (column, cell) in lost.Zip(spare))
        {
            cells[column] = cell;
        }

        return new ColumnMap(cells, names.Count, [.. lost], !names.SequenceEqual(columns));
    }
}
