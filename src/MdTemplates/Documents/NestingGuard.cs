using Markdig;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Syntax;

namespace MdTemplates.Documents;

/// <summary>Stops at the first quote or item that is too deep. Markdig refuses it only after building all levels, in quadratic time.</summary>
internal sealed class NestingGuard : BlockParser, IMarkdownExtension
{
    public NestingGuard() => OpeningCharacters = [.. ">-*+0123456789"];

    public void Setup(MarkdownPipelineBuilder pipeline) => pipeline.BlockParsers.Insert(0, this);

    public void Setup(MarkdownPipeline pipeline, IMarkdownRenderer renderer)
    {
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var depth = 0;
        for (Block? block = processor.CurrentContainer; block?.Parent is not null; block = block.Parent)
        {
            depth++;
        }

        Nesting.Check(depth);
        return BlockState.None;
    }
}
