namespace MdTemplates.Files.Csv;

/// <summary>Finds the places of records and cells. It marks a fault and goes on, so that a separator can be tried out.</summary>
internal sealed class CsvScanner(string text, char separator)
{
    public IEnumerable<CsvRecord> From(int start)
    {
        List<CsvCell> cells = [];
        while (start < text.Length)
        {
            cells.Clear();
            var end = start - 1;
            do
            {
                cells.Add(Cell(end + 1, out end));
            }
            while (end < text.Length && text[end] == separator);

            var next = Math.Min(text.Length, end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
            yield return new CsvRecord(start, end, next, [.. cells]);
            start = next;
        }
    }

    // The stop is the separator or the line end after the cell.
    private CsvCell Cell(int from, out int stop)
    {
        var start = SkipSpaces(from);
        var opensQuote = start < text.Length && text[start] == '"';
        if (opensQuote && QuoteEnd(start) is { } end)
        {
            stop = SkipSpaces(end);
            if (stop == text.Length || text[stop] == separator || text[stop] is '\r' or '\n')
            {
                return new CsvCell(start, end, IsQuoted: true);
            }
        }

        var length = text.AsSpan(start).IndexOfAny(separator, '\r', '\n');
        stop = length < 0 ? text.Length : start + length;

        // Many programs write TSV with no quoting at all, so there a quote that does not enclose the cell is text.
        return new CsvCell(start, start + text.AsSpan(start..stop).TrimEnd(' ').Length, IsBroken: opensQuote && separator != '\t');
    }

    private int? QuoteEnd(int open)
    {
        for (var at = text.IndexOf('"', open + 1); at >= 0; at = text.IndexOf('"', at + 2))
        {
            if (at + 1 == text.Length || text[at + 1] != '"')
            {
                return at + 1;
            }
        }

        return null;
    }

    private int SkipSpaces(int at) => text.Length - text.AsSpan(at).TrimStart(' ').Length;
}
