using MdTemplates.Cli.Json;
using MdTemplates.Cli.Printing;
using MdTemplates.Files.Projects;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Cli.Projects;

/// <summary>A project's report for GitHub Actions, which finds a file by its path from the repository's root.</summary>
internal sealed class ProjectAnnotations(string project, ToolConsole console)
{
    private readonly string repository =
        RepositoryOf(project) ?? RealPath.Of(console.Variable("GITHUB_WORKSPACE") is [_, ..] set ? set : console.FullPath("."));

    public string Of(ProjectReport report, bool wrote, bool checks) => string.Concat(
        report.Documents.Where(document => document.State != DocumentState.Current).SelectMany(document => Of(document, wrote, checks))
            .Concat(report.Problems.SelectMany(problem => Of(problem.File, problem.Diagnostics))));

    // The origin of a failure may be the tool itself, or a folder.
    public string Of(ToolException failure) =>
        string.Concat(Of(File.Exists(Path.Combine(project, failure.Origin)) ? failure.Origin : null, failure.Diagnostics));

    private static string? RepositoryOf(string? folder) =>
        folder is null || Path.Exists(Path.Join(folder, ".git")) ? folder : RepositoryOf(Path.GetDirectoryName(folder));

    private IEnumerable<string> Of(DocumentReport document, bool wrote, bool checks)
    {
        var (severity, title) = document.State switch
        {
            DocumentState.Stale when wrote => (DiagnosticSeverity.Info, "Synced"),
            DocumentState.Stale => (checks ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, "Stale"),
            DocumentState.Review => (DiagnosticSeverity.Error, "Needs review"),
            DocumentState.Orphan => (DiagnosticSeverity.Error, "No data"),
            _ => (DiagnosticSeverity.Error, "Failed"),
        };
        var file = PathOf(document.File);
        return
        [
            Annotation.Of(severity, file, default, title, ProjectText.Line(document, wrote).TrimEnd('\n')),
            .. document.Changes.Select(change => Of(file, change)),
            .. Of(document.File, document.Diagnostics),
        ];
    }

    private static string Of(string file, Change change)
    {
        var title = $"{(change.Path.Length > 0 ? change.Path : "The whole data")} {ResultJson.Name(change.Kind)}";
        var body = new ChangeReport(file, new Palette(false)).Body(change);
        return change.IsHeld
            ? Annotation.Of(DiagnosticSeverity.Error, file, change.Span, $"{title}, held ({change.Code})", $"{body}\n{change.Reason}")
            : Annotation.Of(DiagnosticSeverity.Info, file, change.Span, title, body);
    }

    private IEnumerable<string> Of(string? source, IEnumerable<Diagnostic> diagnostics) => diagnostics.Select(each =>
        Annotation.Of(each.Severity, source is null ? null : PathOf(Printer.FileOf(each, source)), each.Span, each.Code, each.Message));

    private string PathOf(string name) => Path.GetRelativePath(repository, Path.Combine(project, name)).Replace(Path.DirectorySeparatorChar, '/');
}
