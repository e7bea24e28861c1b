namespace MdTemplates;

/// <summary>
/// The data with a document's safe edits merged in, and the list of all its edits. <see cref="ExtractResult{T}.Data"/> is a new object
/// made from JSON, and so <b>lacks the members that JSON ignores</b>; <see cref="ApplyTo"/> keeps them.
/// </summary>
/// <typeparam name="T">The type of the data.</typeparam>
public sealed class SyncResult<T> : ExtractResult<T>
{
    private readonly Action<object> apply;

    internal SyncResult(T data, Findings findings, Action<object> apply)
        : base(data, findings) => this.apply = apply;

    /// <summary>Who is taken to have edited the document; never <see cref="EditedBy.Auto"/>.</summary>
    public EditedBy EditedBy => Findings.EditedBy;

    /// <summary>
    /// What the model fallback showed, as one word for <see cref="SyncOptions.ModelAnswer"/>. It holds the model's values, unencrypted.
    /// Null without the fallback, and for a clean result.
    /// </summary>
    public string? ModelAnswer => Findings.ModelAnswer;

    /// <summary>
    /// Makes the changes that are not held to an existing object. Only the changed members are set; nested objects and
    /// list items stay the same instances, also when they were edited or moved.
    /// </summary>
    /// <param name="target">The object that was synced, or another copy of it.</param>
    /// <exception cref="InvalidOperationException">
    /// A changed member cannot be set, or was changed in the target since the sync; or the target is a JSON node. Nothing was changed.
    /// </exception>
    public void ApplyTo(T target)
    {
        ArgumentNullException.ThrowIfNull(target);
        apply(target);
    }

    internal SyncResult<T> With(Findings findings) => With(Data, findings);

    internal SyncResult<T> With(T data, Findings findings) => new(data, findings, apply);
}
