namespace MdTemplates;

/// <summary>The data with a document's safe edits merged in, and the list of all its edits.</summary>
/// <typeparam name="T">The type of the data.</typeparam>
public sealed class SyncResult<T> : ExtractResult<T>
{
    internal SyncResult(T data, Findings findings)
        : base(data, findings) => Changes = findings.Changes;

    /// <summary>The changes that were applied and those that were held, in the document's order.</summary>
    public IReadOnlyList<Change> Changes { get; }
}
