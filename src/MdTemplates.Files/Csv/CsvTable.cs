using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Csv;

/// <summary>The header and the rows of a CSV or TSV text. Every cell that is not empty has a column with a name of its own.</summary>
internal sealed class CsvTable
{
    private readonly string file;
    private readonly Dictionary<string, int> columns = [];
    private readonly Lazy<bool>[] decimalCommas;

    /// <exception cref="FileException">The text is no such table.</exception>
    public CsvTable(string text, string file, char usualSeparator)
    {
        (Text, this.file) = (text, file);
        (Separator, var start) = CsvSeparator.Of(text, usualSeparator);
        var records = new CsvScanner(text, Separator).From(start).ToList();
        var header = CsvHeader.IndexIn(records, text);
        Header = header >= 0 ? records[header] : throw CsvMessages.Empty(file);
        Rows = [.. records.Skip(header + 1).Where(record => !record.IsBlank)];
        Names = Array.ConvertAll(Header.Cells, cell => cell.ValueIn(text).Trim());
        decimalCommas = [.. Names.Select((_, column) => new Lazy<bool>(() => HasDecimalCommas(column)))];
        ReadHeader();
        Rows.ForEach(Check);
    }

    public string Text { get; }

    public char Separator { get; }

    public CsvRecord Header { get; }

    public List<CsvRecord> Rows { get; }

    /// <summary>By column. An empty column may have an empty name.</summary>
    public string[] Names { get; }

    /// <summary>Null if no column has this name, with its accents composed or not.</summary>
    public int? ColumnOf(string name) =>
        columns.TryGetValue(name, out var column) || columns.TryGetValue(Accents.Composed(name), out column) ? column : null;

    /// <summary>A short row ends in empty cells.</summary>
    public string ValueAt(CsvRecord row, int column) => column < row.Cells.Length ? row.Cells[column].ValueIn(Text) : "";

    /// <summary>The text of each column for an item of the data; null if a row cannot hold it.</summary>
    public string[]? CellsOf(JsonNode? item)
    {
        if (item is not JsonObject members)
        {
            return null;
        }

        var cells = new string[Names.Length];
        Array.Fill(cells, "");
        foreach (var (name, value) in members)
        {
            if (value is JsonObject or JsonArray)
            {
                return null;
            }

            var text = CsvValue.TextOf(value);
            if (ColumnOf(name) is { } column)
            {
                cells[column] = value?.GetValueKind() == JsonValueKind.Number && decimalCommas[column].Value ? text.Replace('.', ',') : text;
            }
            else if (text.Length > 0)
            {
                return null;
            }
        }

        return cells;
    }

    /// <summary>Whether the row reads as this item.</summary>
    public bool Holds(CsvRecord row, JsonNode? item) =>
        CellsOf(item) is { } cells && Enumerable.Range(0, cells.Length).All(column => cells[column] == ValueAt(row, column));

    // 1,000 may be a thousand, so it proves nothing.
    private bool HasDecimalCommas(int column) => Rows.Select(row => ValueAt(row, column)).Any(cell =>
        cell.LastIndexOfAny([',', '.']) is >= 0 and var mark && cell[mark] == ',' && cell.Length - mark != ",000".Length && CsvValue.IsNumber(cell));

    private void ReadHeader()
    {
        CheckQuotes(Header);
        if (CsvHeader.FirstDatum(Names) is >= 0 and var datum)
        {
            throw CsvMessages.NoHeader(file, Place(Header.Cells[datum]), Names[datum]);
        }

        foreach (var column in Enumerable.Range(0, Names.Length).Where(column => Names[column].Length > 0))
        {
            if (!columns.TryAdd(Accents.Composed(Names[column]), column))
            {
                throw CsvMessages.NameTwice(file, Place(Header.Cells[column]), Names[column]);
            }
        }
    }

    private void Check(CsvRecord row)
    {
        CheckQuotes(row);
        if (row.Cells.Length == 1 && Text.AsSpan(row.Start..row.End) is "```")
        {
            throw CsvMessages.CodeFence(file, Place(row.Cells[0]));
        }

        if (row.Cells.Length == 1 && Header.Width > 1)
        {
            throw CsvMessages.NoSeparator(file, Place(row.Cells[0]), Separator, Header.Width);
        }

        if (row.Width > Names.Length)
        {
            throw CsvMessages.LongRow(file, Place(row.Cells[Names.Length]), Separator, row.Width, Names.Length, Place(Header.Cells[0]).Line);
        }

        for (var column = 0; column < Math.Min(row.Cells.Length, Names.Length); column++)
        {
            if (Names[column].Length == 0 && !row.Cells[column].IsEmpty)
            {
                throw CsvMessages.NoName(file, Place(Header.Cells[column]), column + 1, Place(row.Cells[column]).Line);
            }
        }
    }

    private void CheckQuotes(CsvRecord record)
    {
        if (record.IsBroken)
        {
            throw CsvMessages.BrokenQuote(file, Place(record.Cells.First(cell => cell.IsBroken)));
        }
    }

    private SourceSpan Place(CsvCell cell) => new LineMap(Text).Span(cell.Start, cell.End);
}
