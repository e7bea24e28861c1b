namespace MdTemplates;

/// <summary>How a document is read when there is no original data.</summary>
public sealed record ExtractOptions
{
    /// <summary>Throw a <see cref="DocumentException"/> instead of returning a result that needs review.</summary>
    public bool Strict { get; init; }
}
