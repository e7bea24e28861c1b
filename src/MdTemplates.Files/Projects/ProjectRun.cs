using System.Collections.Concurrent;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Projects.Syncing;
using MdTemplates.Text;

namespace MdTemplates.Files.Projects;

/// <summary>One run over a project, from top to bottom.</summary>
internal static class ProjectRun
{
    /// <exception cref="FileException">Nothing can be done, for a fault in mdt.yaml or .mdt. Other faults are in the report.</exception>
    public static ProjectReport Run(ProjectFolder folder, ProjectOptions options)
    {
        using var cancellation = Cancellation.Watch(options.Parallelism.CancellationToken);
        var mappings = SettingsReader.Read(folder.TryRead(ProjectFolder.Settings) ?? throw ProjectMessages.NoProject(folder.Root));
        var state = new StateFolder(folder);
        using var turn = state.Open(options.Write, options.Parallelism.CancellationToken);
        var journal = new Journal(folder, state);
        journal.Recover(options.Write);

        var templates = new TemplateStore(folder, state);
        List<Problem?> problems = [.. mappings.Select(mapping => mapping.Template).Distinct().Select(name => Problem.In(() => templates.Load(name), name))];
        var plan = new Plan(folder, mappings, templates.Paths);
        if (options.Accept.Concat(options.Discard).FirstOrDefault(name => !plan.All.Exists(target => ProjectOptions.Names(name, target))) is { } unknown)
        {
            var hasRecord = state.RecordFiles().Exists(file => file == StateFolder.FileOf(unknown));
            throw hasRecord ? ProjectMessages.NothingToSettleWith(unknown) : ProjectMessages.NoSuchDocument(unknown);
        }

        if (options.Answers.FirstOrDefault(answer => !plan.All.Exists(target => target.Name == answer.Document)) is { } stray)
        {
            throw ProjectMessages.NoSuchDocument(stray.Document);
        }

        if (options.Write)
        {
            templates.Save();
        }

        var run = new RunContext(options, plan, state, templates, journal, new DocumentFiles(folder, journal), new Whereabouts(folder, plan, state));
        var targets = plan.Targets.FindAll(target => templates.Current(target.Mapping.Template) is not null);
        problems.AddRange(KeyTypos.Remove(folder, targets, run));
        problems.AddRange(TemplateTypos.Find(folder, targets, run));
        var documents = Sync(folder, targets, run);
        foreach (var file in state.RecordFiles().Except(plan.All.Select(target => StateFolder.FileOf(target.Name))))
        {
            problems.Add(Problem.In(() => documents.AddRange(Orphan(folder, file, plan, run)), file));
        }

        documents.Sort((first, second) => string.CompareOrdinal(first.Name, second.Name));
        problems.AddRange([.. plan.Problems, .. documents.Select(document => document.Problem)]);
        problems.AddRange(options.Accept.Where(name => IsUnedited(name, documents)).Select(name => new Problem(name, [ProjectMessages.NothingToAccept()])));
        var unasked = options.Answers.Where(answer => IsUnedited(answer.Document, documents));
        problems.AddRange(unasked.Select(answer => Problem.Of(ProjectMessages.NoSuchQuestion(answer, []))));

        // After a failure the journal may still name a template that no record does.
        if (options.Write && !problems.Exists(problem => problem?.IsError == true))
        {
            problems.Add(Problem.In(templates.Prune, ProjectFolder.Settings));
        }

        return new ProjectReport(documents, [.. problems.OfType<Problem>().DistinctBy(each => (each.File, each.Diagnostics[0]))], journal.Written);
    }

    private static List<DocumentReport> Sync(ProjectFolder folder, List<Target> targets, RunContext run)
    {
        var reports = new ConcurrentBag<List<DocumentReport>>();
        var done = 0;
        void Done() => run.Options.Progress?.Invoke(Interlocked.Increment(ref done), targets.Count);

        var sources = targets.GroupBy(target => folder.PathOf(target.Source)).ToList();
        Parallel.ForEach(sources, run.Options.Parallelism, source => reports.Add(SourceSync.Run(folder, [.. source], run, Done)));
        return [.. reports.SelectMany(each => each)];
    }

    private static bool IsUnedited(string name, List<DocumentReport> documents) =>
        documents.FindAll(each => each.Name == name || each.File == name) is [_, ..] named && named.TrueForAll(each => !each.DocumentChanged && each.Problem is null);

    // A record that no mapping asks for lasts as long as its document.
    private static List<DocumentReport> Orphan(ProjectFolder folder, string file, Plan plan, RunContext run)
    {
        if (run.State.Read(file) is not { } record || plan.Unread.Any(source => record.Origin == source || record.Origin.StartsWith(source + "#", StringComparison.Ordinal)))
        {
            return [];
        }

        if (folder.TryRead(record.Document) is { } document && (record.Region is null || new MarkedText(document.Text, document.Name).Mentions(record.Region)))
        {
            var warning = ProjectMessages.Orphan(record.Origin, IsEdited(record, document.Text));
            return [new DocumentReport(record.Document, record.Region, record.Origin) { State = DocumentState.Orphan, Diagnostics = [warning] }];
        }

        if (run.Options.Write)
        {
            folder.Delete(file);
        }

        return [];
    }

    private static bool IsEdited(DocumentRecord record, string file)
    {
        try
        {
            var text = record.Region is null ? file : new MarkedText(file, record.Document).Read(record.Region).Text;
            return !string.IsNullOrWhiteSpace(text) && Fingerprint.Of(text) != record.Text;
        }
        catch (FileException)
        {
            // Someone changed the region's markers.
            return true;
        }
    }
}
