using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace MdTemplates.Documents;

/// <summary>Writes the tokens of a table, with the cells beyond the header's count that Markdig drops.</summary>
internal static class TableReader
{
    public static void Read(Table table, TokenWriter writer, InlineReader inlines)
    {
        var header = writer.Count;
        List<(int Start, int End)> written = [];
        for (var index = 0; index < table.Count; index++)
        {
            var row = (TableRow)table[index];
            var open = writer.Open(row.IsHeader ? Token.Header : Token.Row, row.Span.Start);
            SplitCells(writer.Source, row.Span.Start, row.Span.End + 1, written);
            writer.Rows[open] = (header, written.Count < row.Count);
            for (var column = 0; column < row.Count; column++)
            {
                writer.Open(Token.Cell, row[column].Span.Start);
                inlines.Read((TableCell)row[column] is [ParagraphBlock text, ..] ? text.Inline : null);
                writer.CloseText(0);
            }

            for (var column = row.Count; column < written.Count; column++)
            {
                WriteExtraCell(written[column].Start, written[column].End, writer);
            }

            if (row.IsHeader && table.ColumnDefinitions.Any(column => column.Alignment is not null))
            {
                writer.Open(Token.Detail, row.Span.End + 1);
                writer.Decoded(string.Concat(table.ColumnDefinitions.Take(row.Count).Select(column => column.Alignment?.ToString()[0] ?? '-')), 0, 0);
                writer.Close(0);
            }

            writer.Close(row.IsHeader ? DelimiterEnd(writer.Source, row.Span.End + 1) : row.Span.End + 1);
        }
    }

    // The line of dashes belongs to the header, so that a table without rows is still whole.
    private static int DelimiterEnd(string source, int headerEnd)
    {
        var dash = source.IndexOf('-', headerEnd);
        return dash < 0 ? headerEnd : source.AsSpan(dash).IndexOfAny('\n', '\r') is >= 0 and var length ? dash + length : source.Length;
    }

    private static void WriteExtraCell(int start, int end, TokenWriter writer)
    {
        if (!writer.Source.AsSpan(start..end).IsWhiteSpace())
        {
            writer.Open(Token.Cell, start);
            writer.Decoded(writer.Source.AsSpan(start..end), start, end, isProse: true);
            writer.CloseText(0);
        }
    }

    private static void SplitCells(string source, int start, int end, List<(int Start, int End)> cells)
    {
        cells.Clear();
        end = start + source.AsSpan(start..end).TrimEnd().Length;
        start += source[start] == '|' ? 1 : 0;
        for (var at = start; at < end && (at = source.IndexOf('|', at, end - at)) >= 0; at++)
        {
            if (source[at - 1] != '\\')
            {
                cells.Add((start, at));
                start = at + 1;
            }
        }

        if (start < end)
        {
            cells.Add((start, end));
        }
    }
}
