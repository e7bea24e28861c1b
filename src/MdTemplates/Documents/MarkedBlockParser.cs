using Markdig.Parsers;
using Markdig.Syntax;

namespace MdTemplates.Documents;

/// <summary>Parts a container's marker from the text around it, so that blank lines beside the marker mean nothing.</summary>
internal sealed class MarkedBlockParser : BlockParser
{
    private const int BodyIndent = 4;

    private readonly bool takesTitle;

    public MarkedBlockParser(bool takesTitle) => (this.takesTitle, OpeningCharacters) = (takesTitle, [.. ":!?[\\"]);

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        var length = processor.IsCodeIndent ? 0 : SiteSyntax.ContainerMarker(line);
        if (length == 0)
        {
            return BlockState.None;
        }

        var depth = 0;
        for (Block? block = processor.CurrentContainer; block is not null; block = block.Parent)
        {
            Nesting.Check(depth++);
        }

        var (start, end) = (processor.Start, processor.Start + (takesTitle ? line.TrimEnd().Length : length));
        processor.NewBlocks.Push(new MarkedBlock(this)
        {
            Marker = start..end,
            IsIndented = SiteSyntax.HasIndentedBody(line),
            Column = processor.Column,
            Span = new Markdig.Syntax.SourceSpan(start, end - 1),
        });
        while (processor.Start < end)
        {
            processor.NextChar();
        }

        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var container = (MarkedBlock)block;
        if (!container.IsIndented)
        {
            return BlockState.None;
        }

        if (processor.IsCodeIndent && !processor.IsBlankLine)
        {
            processor.GoToColumn(processor.ColumnBeforeIndent + BodyIndent);
            return BlockState.Continue;
        }

        // To a formatter the line below the marker only continues a paragraph, and needs no indent.
        var isUnindentedBody = container.Count == 0 && processor.LineIndex == container.Line + 1;
        return processor.IsBlankLine || isUnindentedBody ? BlockState.Continue : BlockState.None;
    }
}
