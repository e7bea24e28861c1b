using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Storage;
using MdTemplates.Messages;

namespace MdTemplates.Files.Csv;

/// <summary>A CSV or TSV file as a list of rows. Every cell is text: the file does not say whether 007 or 1.234 is a number, or which.</summary>
internal sealed class CsvDataText : DataText
{
    private readonly string text;
    private readonly string name;
    private readonly CsvTable table;
    private readonly JsonArray rows;
    private readonly Lazy<HashSet<(int Column, string Text)>> formulas;

    public CsvDataText(string text, string name, char usualSeparator)
    {
        (this.text, this.name, table) = (text, name, new CsvTable(text, name, usualSeparator));
        var named = Enumerable.Range(0, table.Names.Length).Where(column => table.Names[column].Length > 0).ToArray();
        rows = new([.. table.Rows.Select(row => new JsonObject(Array.ConvertAll(named, column => Member(row, column))))]);
        formulas = new(() => [.. rows.SelectMany(row => FormulasIn(table.CellsOf(row)!))]);
    }

    public override JsonNode Data => rows;

    /// <summary>Null for a name that is not that of a CSV or TSV file.</summary>
    public static char? UsualSeparator(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".CSV" => ',',
        ".TSV" => '\t',
        _ => null,
    };

    /// <summary>A cell keeps no type, and an empty one stands for null and for no member too.</summary>
    public override bool Holds(JsonNode data) =>
        data is JsonArray items && items.Count == rows.Count && table.Rows.Zip(items).All(pair => table.Holds(pair.First, pair.Second));

    public override Range Locate(IReadOnlyList<PathStep> path)
    {
        if (path is not [{ Name: null } first, ..] || table.Rows.ElementAtOrDefault(first.Index) is not { } row)
        {
            return table.Header.Start..table.Header.End;
        }

        return path is [_, { Name: { } key }, ..] && table.ColumnOf(key) is { } column && column < row.Cells.Length
            ? row.Cells[column].Start..row.Cells[column].End
            : row.Start..row.End;
    }

    public override Evidence? Veto(IReadOnlyList<PathStep> path, Change change) => change.Kind switch
    {
        ChangeKind.Moved or ChangeKind.Removed => null,
        ChangeKind.Renamed => CsvMessages.NoColumn,
        _ => path switch
        {
            [] => change.NewValue is JsonArray items ? items.Select(VetoOfRow).FirstOrDefault(veto => veto is not null) : CsvMessages.NoColumn,
            [_] => VetoOfRow(change.NewValue),
            [_, { Name: { } key }] => VetoOfRow(new JsonObject { [key] = change.NewValue?.DeepClone() }),
            _ => CsvMessages.NoColumn,
        },
    };

    public override string With(JsonNode? data)
    {
        var items = data as JsonArray ?? throw FileMessages.CannotEdit(name, "a table holds a list of rows");
        var (writer, result, passed) = (new CsvWriter(table), new StringBuilder(), 0);
        var usualEnd = LineEndOf(table.Header) ?? TextFile.LineEndOf(text);
        var lastEnd = usualEnd;
        result.Append(text, 0, table.Header.End).Append(lastEnd);
        foreach (var (item, old, gaps) in ItemOrder.Of(rows, items))
        {
            var cells = table.CellsOf(item) ?? throw FileMessages.CannotEdit(name, "a row holds one text for each column that the header names");
            AppendGaps(result, passed, gaps);
            (passed, lastEnd) = (gaps, (old < 0 ? null : LineEndOf(table.Rows[old])) ?? usualEnd);
            result.Append(old < 0 ? writer.NewRow(cells) : writer.Changed(table.Rows[old], cells)).Append(lastEnd);
        }

        var rowsEnd = result.Length;
        AppendGaps(result, passed, rows.Count + 1);
        var staysOpen = text[^1] is not ('\r' or '\n') && result.Length == rowsEnd;
        return result.ToString(0, result.Length - (staysOpen ? lastEnd.Length : 0));
    }

    private static IEnumerable<(int Column, string Text)> FormulasIn(string[] cells) =>
        cells.Select((cell, column) => (column, cell)).Where(each => CsvValue.IsFormula(each.cell));

    private KeyValuePair<string, JsonNode?> Member(CsvRecord row, int column) => new(table.Names[column], table.ValueAt(row, column));

    private string? LineEndOf(CsvRecord record) => record.Next > record.End ? text[record.End..record.Next] : null;

    // The blank lines before each of these rows. Those below the last row are no place for a new one.
    private void AppendGaps(StringBuilder result, int from, int to)
    {
        for (var index = from; index < to; index++)
        {
            var start = (index == 0 ? table.Header : table.Rows[index - 1]).Next;
            var end = index < rows.Count ? table.Rows[index].Start : text.Length;
            result.Append(text, start, end - start);
        }
    }

    // A formula that its column has already is not new: its row may only have been moved and reworded.
    private Evidence? VetoOfRow(JsonNode? row) => table.CellsOf(row) switch
    {
        null => CsvMessages.NoColumn,
        var cells => FormulasIn(cells).Any(formula => !formulas.Value.Contains(formula)) ? CsvMessages.Formula : null,
    };
}
