using System.Collections.Concurrent;
using MdTemplates.Files.Projects.Pages;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.Syncing;
using MdTemplates.Files.Storage;
using MdTemplates.Text;

namespace MdTemplates.Files.Projects;

/// <summary>One run over a project, from top to bottom.</summary>
internal static class ProjectRun
{
    /// <exception cref="FileException">Nothing can be done, for a fault in mdt.yaml or .mdt. Other faults are in the report.</exception>
    public static ProjectReport Run(ProjectFolder project, ProjectOptions options)
    {
        using var cancellation = Cancellation.Watch(options.Parallelism.CancellationToken);
        using var opening = new ProjectOpening(project, options);
        List<Problem?> problems = [.. opening.Mappings.Select(each => opening.Faults[each])];
        var run = opening.Planned();
        var (folder, templates, journal) = (run.Folder, run.Templates, run.Journal);
        if (options.Write)
        {
            templates.Save();
        }

        // New, renamed and deleted pages change which data there is, so they come first.
        var pages = new PageChanges(run, opening.Mappings);
        RequireKnown(run, pages);
        pages.Carry();
        run = pages.HasWritten ? opening.Planned() : run;

        var targets = run.Plan.Targets.FindAll(target => templates.Current(target.Mapping) is not null && !pages.Waiting.Contains(target.Name));
        problems.AddRange(KeyTypos.Remove(folder, targets, run));
        problems.AddRange(TemplateTypos.Find(folder, targets, run));
        var documents = Sync(targets, run);
        Orphans.Find(run, documents, problems);
        pages.AddTo(documents);
        problems.Add(Problem.In(WriteBatch.Flush, ProjectFolder.Settings));

        documents.Sort((first, second) => string.CompareOrdinal(first.Name, second.Name));
        problems.AddRange([.. run.Plan.Problems, .. pages.Problems, .. documents.Select(document => document.Problem)]);
        var unedited = options.Accept.Where(name => IsUnedited(name, documents));
        problems.AddRange(unedited.Select(name => new Problem(name, [ProjectMessages.NothingToAccept()])));
        var unasked = options.Answers.Where(answer => IsUnedited(answer.Document, documents));
        problems.AddRange(unasked.Select(answer => Problem.Of(ProjectMessages.NoSuchQuestion(answer, []))));
        return new ProjectReport(documents, [.. problems.OfType<Problem>().DistinctBy(each => (each.File, each.Diagnostics[0]))], journal.Written);
    }

    private static void RequireKnown(RunContext run, PageChanges pages)
    {
        var options = run.Options;
        foreach (var name in options.Accept.Where(name => !pages.Has(name)).Concat(options.Discard).Concat(options.Delete))
        {
            if (!run.Plan.All.Exists(target => ProjectOptions.Names(name, target)))
            {
                throw run.Records.Has(name) ? ProjectMessages.NothingToSettleWith(name) : ProjectMessages.NoSuchDocument(name);
            }
        }

        if (options.Answers.FirstOrDefault(answer => !run.Plan.All.Exists(target => target.Name == answer.Document)) is { } stray)
        {
            throw ProjectMessages.NoSuchDocument(stray.Document);
        }
    }

    private static List<DocumentReport> Sync(List<Target> targets, RunContext run)
    {
        var reports = new ConcurrentBag<List<DocumentReport>>();
        var done = 0;
        void Done() => run.Options.Progress?.Invoke(Interlocked.Increment(ref done), targets.Count);

        var sources = targets.GroupBy(target => run.Folder.PathOf(target.Source)).ToList();
        Parallel.ForEach(sources, run.Options.Parallelism, source => reports.Add(SourceSync.Run(run.Folder, [.. source], run, Done)));
        return [.. reports.SelectMany(each => each)];
    }

    private static bool IsUnedited(string name, List<DocumentReport> documents) =>
        documents.FindAll(each => each.Name == name || each.File == name) is [_, ..] named
        && named.TrueForAll(each => !each.DocumentChanged && each.Problem is null);
}
