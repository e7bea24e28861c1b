using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.Syncing;

namespace MdTemplates.Files.Projects;

/// <summary>What a run found out about one document, and what it did or would do.</summary>
internal sealed class DocumentReport(string file, string? region, string origin)
{
    public string File => file;

    public string? Region => region;

    public string Name => Target.Join(file, region);

    public string Origin => origin;

    public DocumentState State { get; set; }

    public bool IsMissing { get; set; }

    public PageEvent Event { get; set; }

    /// <summary>What its data was called, if it was renamed.</summary>
    public string? FormerOrigin { get; set; }

    /// <summary>Nothing says what it was rendered from, so <see cref="DocumentChanged"/> means only that it differs from its data.</summary>
    public bool HasNoRecord { get; set; }

    public bool DocumentChanged { get; set; }

    public bool DataChanged { get; set; }

    public bool TemplateChanged { get; set; }

    public bool UpdatesData { get; set; }

    public bool UpdatesDocument { get; set; }

    /// <summary>Who is taken to have edited it; null when it was not read for edits.</summary>
    public EditedBy? EditedBy { get; set; }

    public IReadOnlyList<Change> Changes { get; set; } = [];

    /// <summary>The paths of the items that may be old or new.</summary>
    public List<string> Questions => ItemQuestions.In(Changes);

    public IReadOnlyList<Diagnostic> Diagnostics { get; set; } = [];

    /// <summary>Why it failed.</summary>
    public Problem? Problem { get; set; }
}
