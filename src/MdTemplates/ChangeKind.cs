namespace MdTemplates;

/// <summary>What a <see cref="Change"/> does.</summary>
public enum ChangeKind
{
    /// <summary>A value is replaced.</summary>
    Modified,

    /// <summary>A member or a list item appears.</summary>
    Added,

    /// <summary>A member or a list item goes.</summary>
    Removed,

    /// <summary>A list item or a member changes its place.</summary>
    Moved,

    /// <summary>A member changes its key and keeps its value.</summary>
    Renamed,
}
