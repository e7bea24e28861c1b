using System.Text.RegularExpressions;

namespace MdTemplates.Files.Csv;

/// <summary>What parts a file's cells.</summary>
internal static class CsvSeparator
{
    /// <summary>Of two that fit equally, the earlier wins: cells hold commas far more often than tabs or semicolons.</summary>
    public const string Candidates = "\t;,|";

    private const int SampleRecords = 100;

    private static readonly Regex Declaration = new("""\A"?sep=([^"\r\n])"?[,;\t]*(\r\n|\r|\n)""", RegexOptions.IgnoreCase);

    /// <summary>The separator, and where the records start: below a line such as <c>sep=;</c>, if there is one.</summary>
    public static (char Separator, int Start) Of(string text, char usual)
    {
        if (Declaration.Match(text) is { Success: true } declared)
        {
            return (declared.Groups[1].Value[0], declared.Length);
        }

        // A TSV file of one column has bare commas in its cells, though hardly in its header.
        var firstLine = text.AsSpan(0, text.AsSpan().IndexOfAny('\r', '\n') is >= 0 and var end ? end : text.Length);
        if (usual == '\t' && (text.Contains('\t') || !firstLine.ContainsAny(Candidates)))
        {
            return (usual, 0);
        }

        var (best, fit) = Candidates.Select(separator => (separator, Fit: Fit(text, separator))).MaxBy(each => each.Fit);
        return (fit.Parted > 0 ? best : usual, 0);
    }

    // How many records it parts, and how many of those into the same number of cells.
    private static (int Parted, int Alike) Fit(string text, char separator)
    {
        var counts = new CsvScanner(text, separator).From(0).Take(SampleRecords)
            .Where(record => record.Cells.Length > 1 && !record.IsBroken)
            .Select(record => record.Cells.Length)
            .ToList();
        return (counts.Count, counts.GroupBy(count => count).Select(group => group.Count()).DefaultIfEmpty().Max());
    }
}
