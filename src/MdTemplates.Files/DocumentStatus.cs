namespace MdTemplates.Files;

/// <summary>Whether a project's document agrees with its data.</summary>
public enum DocumentStatus
{
    /// <summary>It says what its data says.</summary>
    Current,

    /// <summary>It or its data is behind the other, which a sync puts right.</summary>
    Stale,

    /// <summary>It was stale, and this sync put it right.</summary>
    Synced,

    /// <summary>It has edits that someone must decide.</summary>
    Review,

    /// <summary>Its data is gone.</summary>
    Orphan,

    /// <summary>One of its files is at fault; see <see cref="ProjectResult.Problems"/>.</summary>
    Failed,
}
