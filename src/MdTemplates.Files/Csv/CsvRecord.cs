namespace MdTemplates.Files.Csv;

/// <summary>One line of cells, or several where a quoted cell has line ends.</summary>
/// <param name="Start">Where its first line starts.</param>
/// <param name="End">Before its line end.</param>
/// <param name="Next">After its line end.</param>
/// <param name="Cells">At least one.</param>
internal sealed record CsvRecord(int Start, int End, int Next, CsvCell[] Cells)
{
    /// <summary>Its cells up to the last that is not empty.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !cell.IsEmpty) + 1;

    /// <summary>Nothing but separators and spaces. A row of empty cells tells itself from this by quotes.</summary>
    public bool IsBlank => Array.TrueForAll(Cells, cell => cell.Start == cell.End);

    public bool IsBroken => Array.Exists(Cells, cell => cell.IsBroken);
}
