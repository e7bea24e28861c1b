namespace MdTemplates.Files.Projects;

/// <summary>How a run found a document.</summary>
internal enum DocumentState
{
    /// <summary>It says what its data says.</summary>
    Current,

    /// <summary>It or its data is behind the other, which a run that writes puts right.</summary>
    Stale,

    /// <summary>It holds text that the data has not taken.</summary>
    Review,

    /// <summary>Its data is gone.</summary>
    Orphan,

    Failed,
}
