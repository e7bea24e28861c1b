using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;

namespace MdTemplates.Review;

/// <summary>Finds lines that Markdown takes for rows, and nobody meant as such.</summary>
internal static class BrokenRows
{
    public static void Find(Document document, Doubts doubts, bool isEdited)
    {
        for (var row = document.Tokens.IndexOf(Token.Row); row >= 0; row = document.Tokens.IndexOf(Token.Row, row + 1))
        {
            var above = document.Mate(row - 1);
            if (document[above] != Token.Row)
            {
                continue;
            }

            if (IsDashes(document, row, least: 3))
            {
                doubts.Add(new TokenRange(above, document.Node(row).End), Evidence.SecondHeader);
            }
            else if (isEdited && RepeatsHeader(document, row))
            {
                var end = document.Node(row).End;
                doubts.Add(new TokenRange(row, end < document.Tokens.Length && document[end] == Token.Row && IsDashes(document, end, least: 1) ? document.Node(end).End : end), Evidence.SecondHeader);
            }
            else if (document.IsShortRow(row) && IsLeftOpen(document, above))
            {
                doubts.Add(document.Node(document.Mate(row - 2)), Evidence.BrokenCell);
            }
        }
    }

    // Fewer dashes may stand for "nothing".
    private static bool IsDashes(Document document, int row, int least) => document[row + 2] is '-' or ':'
        && document.Blocks(document.Content(row)).TrueForAll(cell => document.Slice(document.Content(cell)) is var text && text.Length >= least && !text.ContainsAnyExcept('-', ':'));

    private static bool RepeatsHeader(Document document, int row) =>
        document.Slice(document.Content(row)) is var cells && document.Tokens.AsSpan(document.HeaderOf(row) + 1).StartsWith(cells) && cells.Count(Token.Cell) > 1;

    private static bool IsLeftOpen(Document document, int row) =>
        document.Source.AsSpan(document.Start(row)..document.Start(document.Mate(row))).Trim() is ['|', .., not '|'];
}
