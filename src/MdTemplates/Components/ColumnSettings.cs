using System.Text.Json.Nodes;
using MdTemplates.Documents;

namespace MdTemplates.Components;

/// <summary>The attributes <c>columns</c>, <c>labels</c> and <c>align</c>.</summary>
internal sealed class ColumnSettings
{
    private static readonly Dictionary<string, string> Rules = new() { ["left"] = ":---", ["center"] = ":---:", ["right"] = "---:" };

    private readonly Dictionary<string, string> labels;
    private readonly Dictionary<string, string> alignments;

    public ColumnSettings(AttributeReader attributes)
    {
        Given = attributes.Constant("columns", "a fixed list of different field names, such as columns={['name', 'type']}", AsColumns);
        labels = ByColumn(attributes, "labels", "a different fixed text for some of its columns, such as { name: 'Product' }", label => !string.IsNullOrWhiteSpace(label));
        alignments = ByColumn(attributes, "align", "'left', 'center' or 'right' for some of its columns, such as { price: 'right' }", Rules.ContainsKey);

        var headers = Given?.ConvertAll(column => labels.GetValueOrDefault(column.Name, column.Name)) ?? [.. labels.Values];
        if (headers.Distinct().Count() < headers.Count)
        {
            attributes.Reject("labels", "a different text for each column");
        }
    }

    /// <summary>Null when the columns are to be found.</summary>
    public List<Column>? Given { get; }

    /// <summary>The column's header as Markdown that shows exactly that text.</summary>
    public string LabelOf(Column column) => PlainText.Line(labels.GetValueOrDefault(column.Name, column.Name));

    public string RuleOf(Column column) => alignments.TryGetValue(column.Name, out var alignment) ? Rules[alignment] : "---";

    /// <summary>The column that a document means by a header.</summary>
    public Column Labelled(string header) =>
        Column.OfKey(labels.FirstOrDefault(label => label.Value.Equals(header, StringComparison.OrdinalIgnoreCase)).Key ?? header);

    private static List<Column>? AsColumns(JsonNode value)
    {
        if (value is not JsonArray { Count: > 0 } list)
        {
            return null;
        }

        var columns = list.Select(name => Column.Parse(AttributeReader.AsText(name))).OfType<Column>().DistinctBy(column => column.Name).ToList();
        return columns.Count == list.Count ? columns : null;
    }

    private Dictionary<string, string> ByColumn(AttributeReader attributes, string name, string expected, Func<string, bool> isValid)
    {
        bool Fits(KeyValuePair<string, JsonNode?> entry) =>
            AttributeReader.AsText(entry.Value) is { } text && isValid(text) && Given?.Exists(column => column.Name == entry.Key) != false;

        var entries = attributes.Constant(name, expected, value => value is JsonObject all && all.All(Fits) ? all : null);
        return entries?.ToDictionary(entry => entry.Key, entry => entry.Value!.GetValue<string>()) ?? [];
    }
}
