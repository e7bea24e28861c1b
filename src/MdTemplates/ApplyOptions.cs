namespace MdTemplates;

/// <summary>Which of a <see cref="DataDiff"/>'s changes are made, and how.</summary>
public sealed record ApplyOptions
{
    /// <summary>Make only the changes at or below these data paths. When unset, all are made.</summary>
    public IReadOnlyList<string>? Paths { get; init; }

    /// <summary>How a list of the changed tree is combined with the original's.</summary>
    public ArrayStrategy Arrays { get; init; }

    /// <summary>Keep the members that the changed tree lacks. Set this when it is partial, as extracted data is.</summary>
    public bool KeepMissing { get; init; }
}
