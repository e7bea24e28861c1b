using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>Any number of items.</summary>
internal sealed class LoopPart(LoopNode node, IReadOnlyList<Part> body, IReadOnlyList<Part> separator) : Part
{
    public LoopNode Node { get; } = node;

    public IReadOnlyList<Part> Body { get; } = body;

    public IReadOnlyList<Part> Separator { get; } = separator;

    public override IEnumerable<Part> Children => Body.Concat(Separator);
}
