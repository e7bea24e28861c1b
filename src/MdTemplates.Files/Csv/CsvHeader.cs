using System.Globalization;

namespace MdTemplates.Files.Csv;

/// <summary>Tells the header from the titles above it, and from a row of data.</summary>
internal static class CsvHeader
{
    private const int MostTitleLines = 30;

    // Fewer whole numbers than this rise by chance.
    private const int ShortestSeries = 3;

    /// <summary>The header's index; -1 if every record is blank.</summary>
    public static int IndexIn(List<CsvRecord> records, string text)
    {
        var first = records.FindIndex(record => record.Width > 0);
        if (first < 0)
        {
            return first;
        }

        var start = BelowTitleBlock(records, first);
        var usualCount = records.Skip(start).Take(MostTitleLines * 2).Where(record => record.Width > 0)
            .GroupBy(record => record.Cells.Length).MaxBy(group => group.Count())!.Key;
        bool IsComment(CsvRecord record) => text.AsSpan(record.Start).StartsWith("# ") && record.Cells.Length != usualCount;

        var header = records.FindIndex(start, record => record.Width > 1 && !IsComment(record));

        // Otherwise the lines above are a table of one column, with a stray separator further down.
        var isBelowTitles = header >= 0 && header - start <= MostTitleLines
            && (header - start <= records.Count - header || records[start].Cells.Length > 1 || records[header - 1].Width == 0);
        return isBelowTitles ? header : start;
    }

    /// <summary>The first name that is a number, or -1. Years and rising series do name columns.</summary>
    public static int FirstDatum(string[] names)
    {
        var numbers = Array.FindAll(names, CsvValue.IsNumber);
        var wholes = Array.ConvertAll(numbers, name => int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var n) ? n : -1);
        var areYears = Array.TrueForAll(wholes, whole => whole is >= 1900 and <= 2100);
        var isSeries = wholes is { Length: >= ShortestSeries } and [>= 0, ..]
            && wholes.Zip(wholes.Skip(1)).All(pair => pair.Second == pair.First + 1);
        return areYears || isSeries ? -1 : Array.IndexOf(names, numbers[0]);
    }

    // Lines such as "Exported by,Ann" are a title when a blank line parts them from a table that is wider than any of them.
    private static int BelowTitleBlock(List<CsvRecord> records, int first)
    {
        var (start, widest) = (first, records[first].Width);
        for (var index = first + 1; index < Math.Min(records.Count, first + MostTitleLines); index++)
        {
            var width = records[index].Width;
            start = width > widest && records[index - 1].Width == 0 ? index : start;
            widest = Math.Max(widest, width);
        }

        return start;
    }
}
