using MdTemplates.Syntax.Functions;

namespace MdTemplates.Syntax;

/// <summary>An expression or statement that only its language can run. An edit of its text may still reach what it is made of.</summary>
internal sealed class ComputedNode(string source, Func<Scope, string> render, SourceSpan span) : ValueNode(span)
{
    /// <summary>The expression as the template spells it, for messages.</summary>
    public string Source { get; } = source;

    public Func<Scope, string> Render { get; } = render;

    public ComputedKind Kind { get; init; }

    /// <summary>Its text differs between two renders of the same data, as a clock's does.</summary>
    public bool IsVolatile { get; init; }

    /// <summary>The template asks that it not be edited: <c>readonly(…)</c>.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>Set when it is one value of the data in a format that can be read.</summary>
    public ValueFormat? Format { get; init; }
}
