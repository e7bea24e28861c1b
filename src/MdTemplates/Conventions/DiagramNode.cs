namespace MdTemplates.Conventions;

/// <summary>A node of a flowchart.</summary>
public sealed record DiagramNode
{
    internal DiagramNode(string id, string label, string shape) => (Id, Label, Shape) = (id, label, shape);

    /// <summary>The name by which edges refer to it.</summary>
    public string Id { get; }

    /// <summary>Its text, which is the id unless another is given.</summary>
    public string Label { get; internal init; }

    /// <summary>Such as <c>rect</c>, <c>round</c> or <c>rhombus</c>.</summary>
    public string Shape { get; internal init; }
}
