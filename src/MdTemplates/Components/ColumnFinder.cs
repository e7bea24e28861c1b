using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>Finds columns in data and in documents.</summary>
internal static class ColumnFinder
{
    /// <summary>The keys that hold only scalars, in order of first appearance. Items that are scalars make one column.</summary>
    public static IReadOnlyList<Column> InItems(IReadOnlyList<Scope> items, IReadOnlyCollection<string> leftOut)
    {
        List<Column> columns =
        [
            .. items.Select(item => item.Value).OfType<JsonObject>().SelectMany(Asides.Without)
                .Where(member => member.Key is not (['$' or '@', ..] or "") && !leftOut.Contains(member.Key))
                .GroupBy(member => member.Key, member => member.Value)
                .Where(values => values.All(value => value is null or JsonValue))
                .Select(values => Column.OfKey(values.Key)),
        ];
        if (columns.Count == 0 && items.Any(item => item.Value is JsonValue))
        {
            columns.Add(Column.Self);
        }

        var areEntries = items.Any(item => item.Key is not null);
        return areEntries
            ? [Column.OfKey(Variable.EntryKey), .. columns.Select(column => column with { Steps = [new PathStep(Variable.EntryValue), .. column.Steps] })]
            : columns;
    }

    /// <summary>The header of each table.</summary>
    public static IEnumerable<IReadOnlyList<Column>> InHeaders(Document document, ColumnSettings settings) =>
        Enumerable.Range(0, document.Tokens.Length).Where(token => document[token] == Token.Header)
            .Select(header => Columns(document.Blocks(document.Content(header)).Select(cell => TextOf(document, cell)), settings));

    /// <summary>Under each heading, the bold labels that start bullets.</summary>
    public static IEnumerable<IReadOnlyList<Column>> InCards(Document document, ColumnSettings settings)
    {
        List<List<string>> cards = [];
        for (var token = 0; token < document.Tokens.Length; token++)
        {
            if (Token.IsHeading(document[token]))
            {
                cards.Add([]);
            }
            else if (document.Tokens.AsSpan(token) is [Token.Bullet, Token.Paragraph, Token.Strong, ..] && TextOf(document, token + 2) is [.. var label, ':'])
            {
                cards.LastOrDefault()?.Add(label);
            }
        }

        return cards.Select(labels => Columns(labels, settings));
    }

    private static string TextOf(Document document, int open) => Token.TextOf(document.Slice(document.Content(open)));

    // A header that is blank or repeated names no field; the matcher then reports its column as extra.
    private static List<Column> Columns(IEnumerable<string> headers, ColumnSettings settings) =>
        [.. headers.Where(header => header.Length > 0).Select(settings.Labelled).DistinctBy(column => column.Name)];
}
