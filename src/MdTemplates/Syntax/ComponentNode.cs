namespace MdTemplates.Syntax;

/// <summary>A use of a user-defined component. Built-in components are expanded to other nodes instead.</summary>
internal sealed class ComponentNode(IMarkdownComponent component, IReadOnlyDictionary<string, Expression> attributes, SourceSpan span)
    : ValueNode(span)
{
    public IMarkdownComponent Component { get; } = component;

    /// <summary>An attribute that is a <see cref="PathExpression"/> can be edited in the document.</summary>
    public IReadOnlyDictionary<string, Expression> Attributes { get; } = attributes;
}
