namespace MdTemplates.Syntax;

/// <summary>An expression or statement that renders but cannot be read backwards.</summary>
internal sealed class ComputedNode(string source, Func<Scope, string> render, SourceSpan span) : ValueNode(span)
{
    /// <summary>The expression as the template spells it, for messages.</summary>
    public string Source { get; } = source;

    public Func<Scope, string> Render { get; } = render;

    public ComputedKind Kind { get; init; }

    /// <summary>Its text differs between two renders of the same data, as a clock's does.</summary>
    public bool IsVolatile { get; init; }
}
