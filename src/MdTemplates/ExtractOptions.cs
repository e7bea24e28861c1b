namespace MdTemplates;

/// <summary>How a document is read when there is no original data.</summary>
public sealed record ExtractOptions
{
    /// <summary>Throw a <see cref="DocumentException"/> instead of returning a result that needs review.</summary>
    public bool Strict { get; init; }

    /// <summary>Stops the extraction with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Data of the same kind, whose values give the types.</summary>
    internal IReadOnlyList<System.Text.Json.Nodes.JsonNode?>? Siblings { get; init; }

    /// <summary>Sees the drafted edits before they are checked, and may add to them.</summary>
    internal Action<Binding.Workspace>? AfterBinding { get; init; }
}
