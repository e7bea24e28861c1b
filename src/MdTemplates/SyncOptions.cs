namespace MdTemplates;

/// <summary>How a document's edits are merged into data.</summary>
public sealed record SyncOptions
{
    /// <summary>
    /// The data that the document was rendered from, as a JSON node or an object like the current data.
    /// Give it when the data may have changed since: both sides' changes are then merged.
    /// </summary>
    public object? Base { get; init; }

    /// <summary>Take only the changes at or below these data paths. When unset, all are taken.</summary>
    public IReadOnlyList<string>? Paths { get; init; }

    /// <summary>Apply the changes at or below these data paths even if they would be held.</summary>
    public IReadOnlyList<string> Accept { get; init; } = [];

    /// <summary>Hold each change whose confidence is below this number, from 0 to 1.</summary>
    public double MinimumConfidence { get; init; }

    /// <summary>Throw a <see cref="DocumentException"/> instead of returning a result that needs review.</summary>
    public bool Strict { get; init; }

    /// <summary>Why the data's store cannot take a change, if it cannot. Accepting does not overrule this.</summary>
    internal Func<Change, Matching.Evidence?>? Veto { get; init; }

    /// <summary>The caller checks the paths itself, or gives the same ones for several documents.</summary>
    internal bool AllowsUnknownPaths { get; init; }

    /// <summary>Sees the drafted edits before they are checked, and may add to them.</summary>
    internal Action<Changes.Workspace>? AfterBinding { get; init; }
}
