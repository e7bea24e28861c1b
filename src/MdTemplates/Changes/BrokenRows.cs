using MdTemplates.Documents;
using MdTemplates.Matching;

namespace MdTemplates.Changes;

/// <summary>Finds lines that Markdown takes for rows, and nobody meant as such.</summary>
internal static class BrokenRows
{
    public static void Find(Document document, Doubts doubts)
    {
        for (var row = document.Tokens.IndexOf(Token.Row); row >= 0; row = document.Tokens.IndexOf(Token.Row, row + 1))
        {
            var above = document.Mate(row - 1);
            if (document[above] != Token.Row)
            {
                continue;
            }

            if (IsDashes(document, row))
            {
                doubts.Add(new TokenRange(above, document.Node(row).End), Evidence.SecondHeader);
            }
            else if (document.IsShortRow(row) && IsLeftOpen(document, above))
            {
                doubts.Add(document.Node(document.Mate(row - 2)), Evidence.BrokenCell);
            }
        }
    }

    // Fewer dashes may stand for "nothing".
    private static bool IsDashes(Document document, int row) => document[row + 2] is '-' or ':'
        && document.Blocks(document.Content(row)).TrueForAll(cell => document.Slice(document.Content(cell)) is { Length: >= 3 } text && !text.ContainsAnyExcept('-', ':'));

    private static bool IsLeftOpen(Document document, int row) =>
        document.Source.AsSpan(document.Start(row)..document.Start(document.Mate(row))).Trim() is ['|', .., not '|'];
}
