using System.Text.Json.Nodes;

namespace MdTemplates.Files;

/// <summary>What an edited page of an <see cref="EntityView"/> changes in the store.</summary>
public sealed class ViewResult
{
    private readonly IEntityStore store;

    internal ViewResult(IEntityStore store, JsonObject start, SyncResult<JsonNode> page, IReadOnlyList<EntityMutation> mutations, List<Diagnostic> diagnostics)
    {
        (this.store, Changes, Mutations) = (store, page.Changes, mutations);
        (Start, EditedBy) = (start, page.EditedBy);
        StoresSafeChanges = diagnostics.TrueForAll(each => each.Severity == DiagnosticSeverity.Info);
        Diagnostics = [.. page.Diagnostics, .. diagnostics];
        Status = Diagnostics.All(each => each.Severity == DiagnosticSeverity.Info) ? ResultStatus.Clean : ResultStatus.Review;
    }

    /// <summary>Whether the mutations can be stored without a person looking at them.</summary>
    public ResultStatus Status { get; }

    /// <summary>Who is taken to have edited the page; never <see cref="EditedBy.Auto"/>.</summary>
    public EditedBy EditedBy { get; }

    /// <summary>The page's edits of the view's data, the held ones too. A row that gave way to another entity's is only in <see cref="Mutations"/>.</summary>
    public IReadOnlyList<Change> Changes { get; }

    /// <summary>What was noticed.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>What the safe changes do to the entities, in the order in which they are stored.</summary>
    public IReadOnlyList<EntityMutation> Mutations { get; }

    /// <summary>The data that the page was read against.</summary>
    internal JsonObject Start { get; }

    /// <summary>Whether every change that is not held is in the mutations.</summary>
    internal bool StoresSafeChanges { get; }

    /// <summary>Stores the mutations if the result is clean. Returns whether anything was stored.</summary>
    /// <param name="partial">Store them even if the result needs review.</param>
    /// <param name="cancellationToken">Passed to the store.</param>
    /// <exception cref="FileException">A file changed since the sync, or cannot be written.</exception>
    public async Task<bool> ApplyAsync(bool partial = false, CancellationToken cancellationToken = default)
    {
        if (Mutations.Count == 0 || (Status != ResultStatus.Clean && !partial))
        {
            return false;
        }

        await store.ApplyAsync(Mutations, cancellationToken).ConfigureAwait(false);
        return true;
    }
}
