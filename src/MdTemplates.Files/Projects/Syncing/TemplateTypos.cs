using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Warns of a path that a template's change brought and the data lacks, since it renders as nothing.</summary>
internal static class TemplateTypos
{
    private const string NotInSample = "MDT184";

    /// <summary>A check is slow, so each template is tried on its first document alone. Call this before the records are written.</summary>
    public static List<Problem> Find(ProjectFolder folder, List<Target> targets, RunContext run)
    {
        List<Problem> found = [];
        foreach (var target in targets.DistinctBy(target => target.Mapping.Template))
        {
            // A fault is reported by the document's own sync.
            _ = Problem.In(() => found.AddRange(Find(folder, target, run)), target.Document);
        }

        return found;
    }

    private static List<Problem> Find(ProjectFolder folder, Target target, RunContext run)
    {
        var today = run.Templates.Current(target.Mapping.Template)!;
        if (run.Records.Read(target.Name) is not [var record] || record.Template == today.Id
            || new Source(new DataFile(folder.Read(target.Source))).Find(target) is not { } data)
        {
            return [];
        }

        List<Diagnostic> Lacking(MarkdownTemplate template) => [.. template.Check(data).Diagnostics.Where(each => each.Code == NotInSample)];
        var lacking = Lacking(today.Template);
        var known = lacking.Count == 0 ? [] : Lacking(run.Templates.Recorded(record.Template).Template);
        return [.. lacking.ExceptBy(known.Select(each => each.Path), each => each.Path)
            .Select(each => new Problem(target.Mapping.Template, [ProjectMessages.NotInData(target.Origin, each)]))];
    }
}
