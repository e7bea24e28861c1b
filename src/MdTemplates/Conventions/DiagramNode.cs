namespace MdTemplates.Conventions;

/// <summary>A node of a flowchart.</summary>
/// <param name="Id">The name by which edges refer to it.</param>
/// <param name="Label">Its text, which is the id unless another is given.</param>
/// <param name="Shape">Such as <c>rect</c>, <c>round</c> or <c>rhombus</c>.</param>
public sealed record DiagramNode(string Id, string Label, string Shape);
