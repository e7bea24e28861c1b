using System.Globalization;
using MdTemplates.Conventions.Reading;
using MdTemplates.Documents;

namespace MdTemplates.Conventions.Blocks;

/// <summary>Groups a document's tokens into blocks, with the lists and tables that the tokens only imply.</summary>
internal sealed class BlockBuilder(Document document, List<Diagnostic> diagnostics)
{
    private readonly ParagraphBuilder paragraphs = new(document, diagnostics);

    public List<MarkdownBlock> Build(TokenRange range)
    {
        List<MarkdownBlock> blocks = [];
        var siblings = document.Blocks(range);
        for (var i = 0; i < siblings.Count;)
        {
            List<int> run = [siblings[i++]];
            while (i < siblings.Count && Continues(run[^1], siblings[i]))
            {
                run.Add(siblings[i++]);
            }

            blocks.AddRange(document[run[0]] switch
            {
                Token.Bullet or Token.Numbered => [List(run)],
                Token.Header => Table(run),
                Token.Paragraph => paragraphs.Build(Through(run)),
                _ => [Single(run[0]) with { Span = document.SpanOf(Through(run)) }],
            });
        }

        return blocks;
    }

    private TokenRange Through(List<int> run) => new(run[0], document.Mate(run[^1]) + 1);

    private bool Continues(int previous, int next) => document[next] switch
    {
        Token.Row => true,
        Token.Paragraph => document[previous] == Token.Paragraph,
        Token.Bullet or Token.Numbered => document[previous] == document[next] && (MarkerOf(previous) == MarkerOf(next) || !HasGap(previous, next)),
        _ => false,
    };

    private char MarkerOf(int item) => document.Source.AsSpan(document.Start(item)).TrimStart("0123456789") is [var marker, ..] ? marker : ' ';

    // Markdown starts a new list at each change of marker, but a writer who leaves no blank line means one.
    private bool HasGap(int previous, int next) =>
        document.Source[document.Start(document.Mate(previous))..document.Start(next)].ReplaceLineEnds().AsSpan().Count('\n') > 1;

    private MarkdownBlock Single(int token) => document[token] switch
    {
        Token.Quote => new(BlockKind.Quote) { Children = Build(document.Content(token)) },
        Token.Code => new(BlockKind.Code, Verbatim(document.Content(token) with { Start = document.Mate(token + 1) + 1 })) { Info = Verbatim(document.Content(token + 1)) },
        Token.FrontMatter => new(BlockKind.FrontMatter, BlockTree.YamlOf(document) is [.. var yaml, '\n'] ? yaml : ""),
        Token.HtmlBlock => new(BlockKind.Html, InlineText.Markdown(document, document.Node(token))),
        Token.Rule => new(BlockKind.Rule),
        var heading => paragraphs.Leaf(BlockKind.Heading, document.Content(token)) with { Level = heading - Token.Heading1 + 1 },
    };

    private string Verbatim(TokenRange range) => Token.Decode(document.Slice(range).ToString());

    private MarkdownBlock List(List<int> items) => new(BlockKind.List)
    {
        Children = items.ConvertAll(Item),
        FirstNumber = document[items[0]] == Token.Bullet ? null : int.TryParse(document.DetailOf(items[0]), CultureInfo.InvariantCulture, out var first) ? first : 1,
        Span = document.SpanOf(Through(items)),
    };

    private MarkdownBlock Item(int token)
    {
        var children = Build(document.Content(token));
        var item = new MarkdownBlock(BlockKind.Item) { Children = children };
        if (children is [{ Kind: BlockKind.Paragraph, Tokens: var text }, .. var rest])
        {
            var hasBox = document.Slice(text) is ['[', ' ' or 'x', ']'] or ['[', ' ' or 'x', ']', ' ', ..];
            item = paragraphs.Leaf(BlockKind.Item, hasBox ? document.TrimSpaces(text with { Start = text.Start + 3 }) : text) with
            {
                IsChecked = hasBox ? document[text.Start + 1] == 'x' : null,
                Children = rest,
            };
        }

        return item with { Span = document.SpanOf(document.Node(token)) };
    }

    private List<MarkdownBlock> Table(List<int> rows)
    {
        // To GitHub a line of prose right under a table is a row, which no writer means.
        var end = rows.FindLastIndex(row => row == rows[0] || HasPipe(row)) + 1;
        var width = document.Blocks(document.Content(rows[0])).Count;
        var table = new MarkdownBlock(BlockKind.Table) { Children = rows[..end].ConvertAll(row => Row(row, width)), Span = document.SpanOf(Through(rows[..end])) };
        return [table, .. rows[end..].Select(row => paragraphs.Leaf(BlockKind.Paragraph, document.Content(row + 1)))];
    }

    private bool HasPipe(int row) => document.Source.AsSpan(document.Start(row)..document.Start(document.Mate(row))).Contains('|');

    private MarkdownBlock Row(int row, int width)
    {
        var (cells, alignments, span) = (document.Blocks(document.Content(row)), document.DetailOf(row), document.SpanOf(document.Node(row)));
        if (cells.Count > width || document.IsShortRow(row))
        {
            diagnostics.Add(ReaderMessages.RaggedRow(span, isShort: cells.Count <= width));
        }

        return new MarkdownBlock(BlockKind.Row)
        {
            Children = [.. cells.Select((cell, column) => Cell(cell, alignments.ElementAtOrDefault(column)))],
            IsShort = document.IsShortRow(row),
            Span = span,
        };
    }

    private MarkdownBlock Cell(int cell, char alignment) => paragraphs.Leaf(BlockKind.Cell, document.Content(cell)) with
    {
        Info = alignment switch { 'L' => "left", 'C' => "center", 'R' => "right", _ => "" },
    };
}
