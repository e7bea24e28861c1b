namespace MdTemplates.Files.Csv;

/// <summary>Where a cell is written: with its quotes, and without the spaces around it.</summary>
/// <param name="Start">Its first character.</param>
/// <param name="End">After its last.</param>
/// <param name="IsQuoted">It stands in double quotes.</param>
/// <param name="IsBroken">It starts with a quote, and no quote ends it.</param>
internal readonly record struct CsvCell(int Start, int End, bool IsQuoted = false, bool IsBroken = false)
{
    public bool IsEmpty => End - Start == (IsQuoted ? 2 : 0);

    public string ValueIn(string text) => IsQuoted ? WithLineFeeds(text[(Start + 1)..(End - 1)].Replace("\"\"", "\"")) : text[Start..End];

    public static string WithLineFeeds(string text) => text.Replace("\r\n", "\n").Replace('\r', '\n');
}
