using MdTemplates.Files.Projects;

namespace MdTemplates.Files;

/// <summary>How a run found one document.</summary>
public sealed class ProjectDocument
{
    internal ProjectDocument(DocumentReport report, bool wrote)
    {
        (Name, Source, Changes) = (report.Name, report.Origin, report.Changes);
        Diagnostics = report.Diagnostics;
        Status = report.State switch
        {
            DocumentState.Current => DocumentStatus.Current,
            DocumentState.Stale => wrote ? DocumentStatus.Synced : DocumentStatus.Stale,
            DocumentState.Review => DocumentStatus.Review,
            DocumentState.Orphan => DocumentStatus.Orphan,
            _ => DocumentStatus.Failed,
        };
    }

    /// <summary>Its path from the project's folder, with forward slashes; for a region, also <c>#</c> and the region's name.</summary>
    public string Name { get; }

    /// <summary>Its data file; for an item, also <c>#</c> and the id.</summary>
    public string Source { get; }

    /// <summary>Whether it agrees with its data.</summary>
    public DocumentStatus Status { get; }

    /// <summary>Its edits, both safe and held.</summary>
    public IReadOnlyList<Change> Changes { get; }

    /// <summary>What was noticed in it.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
