namespace MdTemplates.Conventions;

/// <summary>An edge of a flowchart.</summary>
public sealed record DiagramEdge
{
    internal DiagramEdge(string from, string to, string arrow, string? label) => (From, To, Arrow, Label) = (from, to, arrow, label);

    /// <summary>The id on its left.</summary>
    public string From { get; }

    /// <summary>The id on its right.</summary>
    public string To { get; }

    /// <summary>Its line without the label, such as <c>--&gt;</c> or <c>-.-&gt;</c>.</summary>
    public string Arrow { get; }

    /// <summary>Its text, if it has one.</summary>
    public string? Label { get; }
}
