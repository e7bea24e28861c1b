using Markdig.Parsers;
using Markdig.Syntax;

namespace MdTemplates.Documents;

/// <summary>A container's marker, with the rest of its line, or with the indented body below it.</summary>
internal sealed class MarkedBlock(BlockParser parser) : ContainerBlock(parser)
{
    public Range Marker { get; init; }

    public bool IsIndented { get; init; }
}
