using System.Text.Json.Nodes;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Reviewing;
using MdTemplates.Text;

namespace MdTemplates.Files;

/// <summary>
/// A folder with an <c>mdt.yaml</c>, whose data and documents are kept in sync. Each call reads the disk anew and takes turns
/// with other calls and with the tool, so an instance can be kept and shared between threads.
/// </summary>
public sealed class MarkdownProject
{
    private readonly ProjectFolder folder;

    private MarkdownProject(ProjectFolder folder) => this.folder = folder;

    /// <summary>Opens the project in this very folder. It writes nothing.</summary>
    /// <exception cref="FileException">The folder has no <c>mdt.yaml</c>.</exception>
    public static MarkdownProject Open(string folder)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        return File.Exists(Path.Join(folder, ProjectFolder.Settings)) ? new(new ProjectFolder(folder)) : throw ProjectMessages.NoProject(folder);
    }

    /// <summary>What <see cref="Sync"/> would do. It writes nothing.</summary>
    /// <exception cref="FileException"><c>mdt.yaml</c> or <c>.mdt</c> is at fault. Other faults are in the result.</exception>
    public ProjectResult Status(CancellationToken cancellationToken = default) => Run(write: false, cancellationToken);

    /// <summary>Carries the changes both ways, as <c>mdt sync --write</c> does. A document that needs review stays, and so does its data.</summary>
    /// <exception cref="FileException"><c>mdt.yaml</c> or <c>.mdt</c> is at fault. Other faults are in the result.</exception>
    public ProjectResult Sync(CancellationToken cancellationToken = default) => Run(write: true, cancellationToken);

    /// <summary>A document's text with line feeds, including any edits that wait in its file. A missing document gives its render.</summary>
    /// <param name="document">Its <see cref="ProjectDocument.Name"/>.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="FileException">There is no such document, or one of its files is at fault.</exception>
    public string Read(string document, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(document);
        var text = "";
        AtDesk(document, desk => text = desk.Open(document).Text, cancellationToken);
        return text;
    }

    /// <summary>What an edit would change, to be decided item by item. It writes nothing.</summary>
    /// <exception cref="FileException">As for <see cref="Read"/>, or the document's file has changed in the same place as the edit.</exception>
    public PageReview<JsonNode> Review(ProjectEdit edit, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(edit);
        PageReview<JsonNode>? review = null;
        AtDesk(edit.Document, desk => review = desk.Open(edit.Document).Review(edit.ToPageEdit()), cancellationToken);
        return review!;
    }

    /// <summary>Writes an edit to the data, and renders anew its document and the unedited others of that data file.</summary>
    /// <param name="edit">The edit.</param>
    /// <param name="review">Its review, with the decisions made. Without one, the edit must have nothing to decide.</param>
    /// <param name="cancellationToken">Stops the call.</param>
    /// <exception cref="FileException">As for <see cref="Review"/>; or items are open, the changes are no longer those reviewed, or a write failed.</exception>
    public void Save(ProjectEdit edit, PageReview<JsonNode>? review = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(edit);
        if (review is not null)
        {
            ProjectDesk.Require(review, edit.Document, consent: null);
        }

        var decided = edit.ToPageEdit() with { Decisions = [.. review?.Decisions.AsEnumerable() ?? []] };
        AtDesk(edit.Document, desk => desk.Save(edit.Document, decided, review is null ? null : SavePlan.ConsentTo(review)), cancellationToken);
    }

    private static ProjectOptions OptionsWith(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var options = new ProjectOptions();
        options.Parallelism.CancellationToken = cancellationToken;
        return options;
    }

    private ProjectResult Run(bool write, CancellationToken cancellationToken) =>
        new(ProjectRun.Run(folder, OptionsWith(cancellationToken) with { Write = write }), write);

    // A caller has one exception to catch, whether the template, the data or the document is at fault.
    private void AtDesk(string document, Action<ProjectDesk> work, CancellationToken cancellationToken)
    {
        using var cancellation = Cancellation.Watch(cancellationToken);
        if (Problem.In(() => work(new ProjectDesk(folder, OptionsWith(cancellationToken))), document) is { } problem)
        {
            throw new FileException(problem.File, problem.Diagnostics);
        }
    }
}
