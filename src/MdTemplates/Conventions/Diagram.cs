namespace MdTemplates.Conventions;

/// <summary>A Mermaid diagram. Only a flowchart has a direction, nodes and edges.</summary>
public sealed record Diagram
{
    internal Diagram(string type, CodeBlock code) => (Type, Code) = (type, code);

    /// <summary>Its keyword without a version, such as <c>flowchart</c>, <c>graph</c> or <c>stateDiagram</c>; or <c>unknown</c>.</summary>
    public string Type { get; }

    /// <summary>Its text and its place.</summary>
    public CodeBlock Code { get; }

    /// <summary><c>TB</c>, <c>TD</c>, <c>BT</c>, <c>LR</c> or <c>RL</c>, if it names one.</summary>
    public string? Direction { get; internal init; }

    /// <summary>The nodes, in the order of their first mention.</summary>
    public IReadOnlyList<DiagramNode> Nodes { get; internal init; } = [];

    /// <summary>The edges, in order.</summary>
    public IReadOnlyList<DiagramEdge> Edges { get; internal init; } = [];

    /// <summary>An unknown type, and each statement of a flowchart that could not be read.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];
}
