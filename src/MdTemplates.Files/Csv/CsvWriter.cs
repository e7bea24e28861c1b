using MdTemplates.Files.Storage;
using MdTemplates.Text;

namespace MdTemplates.Files.Csv;

/// <summary>Writes rows with a table's own separator, quoting and spacing.</summary>
internal sealed class CsvWriter(CsvTable table)
{
    private readonly string text = table.Text;
    private readonly Dictionary<int, bool> quotedColumns = [];

    // Spreadsheets end rows with CRLF, and the lines of a cell with LF.
    private readonly Lazy<string> lineEndInCells = new(() =>
    {
        var written = table.Rows.SelectMany(row => row.Cells).Where(cell => cell.IsQuoted).Select(cell => table.Text[cell.Start..cell.End]);
        return TextFile.LineEndOf(written.FirstOrDefault(HasLines) ?? table.Text);
    });

    public string NewRow(string[] cells) =>
        Visible(string.Concat(cells.Select((value, column) => Lead(column) + Cell(value, IsQuoted(column), old: ""))), cells);

    /// <summary>The row's text, in which only the cells that changed differ.</summary>
    public string Changed(CsvRecord row, string[] cells)
    {
        List<TextEdit> edits = [];
        var needed = Array.FindLastIndex(cells, value => value.Length > 0) + 1;
        for (var column = 0; column < cells.Length; column++)
        {
            if (column >= row.Cells.Length && column < needed)
            {
                edits.Add(new TextEdit(row.End, row.End, Lead(column) + Cell(cells[column], IsQuoted(column), old: "")));
            }
            else if (cells[column] != table.ValueAt(row, column))
            {
                var cell = row.Cells[column];
                var isQuoted = cell.IsQuoted || (cell.IsEmpty && IsQuoted(column));
                edits.Add(new TextEdit(cell.Start, cell.End, Cell(cells[column], isQuoted, text[cell.Start..cell.End])));
            }
        }

        return Visible(TextEdit.Apply(text, row.Start, row.End, edits), cells);
    }

    private static bool HasLines(string cell) => cell.AsSpan().ContainsAny('\r', '\n');

    // Without quotes, a row of empty cells would be a blank line.
    private static string Visible(string row, string[] cells) =>
        Array.TrueForAll(cells, value => value.Length == 0) && !row.Contains('"') ? $"\"\"{row}" : row;

    private string Cell(string value, bool isQuoted, string old)
    {
        if (!isQuoted && !NeedsQuotes(value))
        {
            return value;
        }

        var lines = HasLines(value) ? value.Replace("\n", HasLines(old) ? TextFile.LineEndOf(old) : lineEndInCells.Value) : value;
        return $"\"{lines.Replace("\"", "\"\"")}\"";
    }

    private bool NeedsQuotes(string value)
    {
        if (value is [' ' or '"', ..] or [.., ' '] or "```" || value.AsSpan().ContainsAny(table.Separator, '\n'))
        {
            return true;
        }

        // In a table of one column, any separator would be taken for the file's.
        var mayMislead = table.Names.Length == 1 && value.AsSpan().ContainsAny(CsvSeparator.Candidates);
        return table.Separator != '\t' && (mayMislead || value.Contains('"'));
    }

    // The separator before a column, and a space if the header has one there.
    private string Lead(int column) => column == 0 ? "" : $"{table.Separator}{(text[table.Header.Cells[column].Start - 1] == ' ' ? " " : "")}";

    // Quotes that a cell cannot do without say nothing about taste.
    private bool IsQuoted(int column)
    {
        if (!quotedColumns.TryGetValue(column, out var isQuoted))
        {
            var model = table.Rows.Append(table.Header).FirstOrDefault(row => table.ValueAt(row, column) is not "" and var v && !NeedsQuotes(v));
            quotedColumns[column] = isQuoted = model?.Cells[column].IsQuoted == true;
        }

        return isQuoted;
    }
}
