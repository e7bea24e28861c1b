namespace MdTemplates.Compilation;

/// <summary>A point in a <see cref="Pattern"/>, and the points that may follow it.</summary>
internal sealed class State(int index, StateKind kind, Part? part)
{
    public int Index { get; } = index;

    public StateKind Kind { get; } = kind;

    public Part? Part { get; } = part;

    public State[] Next { get; set; } = [];

    /// <summary>For a fixed heading, the point after its whole section.</summary>
    public State? SectionEnd { get; set; }
}
