using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Warns of a path that a template's change brought and the data lacks, and of a component that is nobody's, since they render as nothing.</summary>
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

        var withComponents = targets.Where(target => run.Templates.Current(target.Mapping)!.Template.Entities.Count > 0);
        foreach (var same in withComponents.GroupBy(target => target.Source))
        {
            _ = Problem.In(() => found.AddRange(UnknownComponents(folder, [.. same], run)), same.Key);
        }

        return found;
    }

    // Only for the documents that today's template has not rendered yet.
    private static List<Problem> UnknownComponents(ProjectFolder folder, List<Target> targets, RunContext run)
    {
        var fresh = targets.FindAll(target => !run.Records.Read(target.Name).Exists(record => record.Template == run.Templates.Current(target.Mapping)!.Id));
        var source = fresh.Count == 0 ? null : new Source(new DataFile(folder.Read(fresh[0].Source)));
        return
        [
            .. from target in fresh
               let data = source!.Find(target)
               where data is not null
               from warning in run.Templates.Current(target.Mapping)!.Template.UnknownComponents(data)
               select new Problem(target.Mapping.Template, [warning]),
        ];
    }

    private static List<Problem> Find(ProjectFolder folder, Target target, RunContext run)
    {
        var today = run.Templates.Current(target.Mapping)!;
        if (run.Records.Read(target.Name) is not [var record] || record.Template == today.Id
            || Source.For(new DataFile(folder.Read(target.Source)), [target], run.Templates).Find(target) is not { } data)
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
