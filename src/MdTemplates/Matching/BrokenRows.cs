using MdTemplates.Documents;
using MdTemplates.Messages;

namespace MdTemplates.Matching;

/// <summary>Finds lines that Markdown takes for rows, and nobody meant as such.</summary>
internal static class BrokenRows
{
    /// <summary>The doubt that one of the template's rows raises, if any. Only an edited page can show that a row which repeats the header is new.</summary>
    public static (TokenRange Tokens, Evidence Evidence)? At(Document document, int row, bool isEdited)
    {
        var (above, end) = (document.Mate(row - 1), document.Node(row).End);
        if (document[above] != Token.Row)
        {
            return null;
        }

        if (IsDashes(document, row, least: 3))
        {
            return (new TokenRange(above, end), Evidence.SecondHeader);
        }

        if (isEdited && RepeatsHeader(document, row))
        {
            var hasDashes = end < document.Tokens.Length && document[end] == Token.Row && IsDashes(document, end, least: 1);
            return (new TokenRange(row, hasDashes ? document.Node(end).End : end), Evidence.SecondHeader);
        }

        return document.IsShortRow(row) && IsLeftOpen(document, above) ? (document.Node(document.Mate(row - 2)), Evidence.BrokenCell) : null;
    }

    // Fewer dashes may stand for "nothing".
    private static bool IsDashes(Document document, int row, int least) => document[row + 2] is '-' or ':'
        && document.Blocks(document.Content(row))
        .TrueForAll(cell => document.Slice(document.Content(cell)) is var text && text.Length >= least && !text.ContainsAnyExcept('-', ':'));

    private static bool RepeatsHeader(Document document, int row) =>
        document.Slice(document.Content(row)) is var cells && document.Tokens.AsSpan(document.HeaderOf(row) + 1).StartsWith(cells)
            && cells.Count(Token.Cell) > 1;

    private static bool IsLeftOpen(Document document, int row) =>
        document.Source.AsSpan(document.Start(row)..document.Start(document.Mate(row))).Trim() is ['|', .., not '|'];
}
