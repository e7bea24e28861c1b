namespace MdTemplates.Syntax;

/// <summary>A part of a template.</summary>
internal abstract class Node(SourceSpan span)
{
    /// <summary>Where the template has it.</summary>
    public SourceSpan Span { get; } = span;

    /// <summary>The nodes directly inside this one.</summary>
    public virtual IEnumerable<Node> Children => [];

    /// <summary>The nodes and all that is inside them, in the template's order.</summary>
    public static IEnumerable<Node> Flatten(IEnumerable<Node> nodes) => nodes.SelectMany(node => Flatten(node.Children).Prepend(node));

    /// <summary>An equal node with an identity of its own, which shares what is inside it.</summary>
    public Node Copy() => (Node)MemberwiseClone();
}
