namespace MdTemplates.Conventions;

/// <summary>An edge of a flowchart.</summary>
/// <param name="From">The id on its left.</param>
/// <param name="To">The id on its right.</param>
/// <param name="Arrow">Its line without the label, such as <c>--&gt;</c> or <c>-.-&gt;</c>.</param>
/// <param name="Label">Its text, if it has one.</param>
public sealed record DiagramEdge(string From, string To, string Arrow, string? Label);
