using MdTemplates.Conventions.Reading;
using MdTemplates.Documents;

namespace MdTemplates.Conventions.Blocks;

/// <summary>Makes the blocks of a run of paragraphs, among which the parser leaves definition lists.</summary>
internal sealed class ParagraphBuilder(Document document, List<Diagnostic> diagnostics)
{
    public MarkdownBlock Leaf(BlockKind kind, TokenRange text) => new(kind, InlineText.Markdown(document, text)) { Tokens = text, Span = document.SpanOf(text) };

    public List<MarkdownBlock> Build(TokenRange paragraphs)
    {
        var pieces = Pieces(paragraphs);
        List<MarkdownBlock> blocks = [];
        for (var i = 0; i < pieces.Count;)
        {
            var first = pieces[i++];
            List<MarkdownBlock> definitions = [];
            for (; i < pieces.Count && IsDefinition(pieces[i]); i++)
            {
                definitions.Add(Leaf(BlockKind.Paragraph, pieces[i] with { Start = pieces[i].Start + 2 }));
            }

            blocks.Add(definitions.Count == 0
                ? Leaf(BlockKind.Paragraph, first)
                : Leaf(BlockKind.DefinitionList, first) with { Children = definitions, Span = document.SpanOf(first with { End = pieces[i - 1].End }) });
        }

        return blocks;
    }

    /// <summary>The paragraphs, cut before each term and each definition.</summary>
    private List<TokenRange> Pieces(TokenRange paragraphs)
    {
        List<TokenRange> pieces = [];
        foreach (var paragraph in document.Blocks(paragraphs))
        {
            var lines = InlineText.Lines(document, document.Content(paragraph));
            diagnostics.AddRange(lines.Where(IsTableRule).Select(line => ReaderMessages.BrokenTable(document.SpanOf(line))));
            for (var i = 0; i < lines.Count; i++)
            {
                if (i == 0 || IsDefinition(lines[i]) || (i + 1 < lines.Count && IsDefinition(lines[i + 1])))
                {
                    pieces.Add(lines[i]);
                }
                else
                {
                    pieces[^1] = pieces[^1] with { End = lines[i].End };
                }
            }
        }

        return pieces;
    }

    private bool IsDefinition(TokenRange line) => document.Slice(line).StartsWith(": ") && document.Source[document.Start(line.Start)] == ':';

    private bool IsTableRule(TokenRange line) => document.Slice(line) is var text && text.Contains('|') && text.Contains('-') && !text.ContainsAnyExcept("|-: ");
}
