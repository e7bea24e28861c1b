namespace MdTemplates.Syntax;

/// <summary>A value of the data, which can be edited in the document.</summary>
internal sealed class SlotNode(PathExpression path, SourceSpan span) : ValueNode(span)
{
    public PathExpression Path { get; } = path;

    /// <summary>The text shown when <see cref="SlotDefault.When"/> holds.</summary>
    public SlotDefault? Default { get; init; }
}
