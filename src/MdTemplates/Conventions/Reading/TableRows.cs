using System.Text.Json.Nodes;

namespace MdTemplates.Conventions.Reading;

/// <summary>Reads a table as row objects.</summary>
internal static class TableRows
{
    public static JsonArray Read(MarkdownBlock table, ValueReader values)
    {
        var keys = KeyNames.Unique(Labels(table, values).ConvertAll(values.Key));
        return new([.. table.Children.Skip(1).Select(row =>
            new JsonObject(Texts(table, row, values).Select((text, column) => KeyValuePair.Create(keys[column], values.Infer(text)))))]);
    }

    /// <summary>A label for each column that any row has.</summary>
    public static List<string> Labels(MarkdownBlock table, ValueReader values)
    {
        var header = table.Children[0].Children;
        var columns = Enumerable.Range(0, table.Children.Max(row => row.Children.Count));
        return [.. columns.Select(column => column < header.Count && values.Plain(header[column].Tokens) is { Length: > 0 } label ? label : $"Column {column + 1}")];
    }

    public static IEnumerable<string> Texts(MarkdownBlock table, MarkdownBlock row, ValueReader values) =>
        row.Children.Select((cell, column) => column < table.Children[0].Children.Count ? values.Text(cell.Tokens) : values.ExtraCell(cell));
}
