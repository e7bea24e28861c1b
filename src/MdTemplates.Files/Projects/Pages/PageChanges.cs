using MdTemplates.Documents;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Projects.Syncing;

namespace MdTemplates.Files.Projects.Pages;

/// <summary>Carries new, renamed and deleted pages to the data. The ordinary sync that follows finds each with its data.</summary>
internal sealed class PageChanges(RunContext run, List<Mapping> mappings)
{
    private readonly List<LoosePage> loose = LoosePage.In(run, mappings).FindAll(page => run.Templates.Current(page.Mapping) is not null);
    private readonly DataEdits edits = new(run.Folder, run.Journal, run.Options.Write);
    private readonly List<DocumentReport> reports = [];

    public bool HasWritten => edits.HasWritten;

    /// <summary>The missing documents that must not be rendered again, as they are deleted or seem renamed.</summary>
    public HashSet<string> Waiting { get; } = [];

    public List<Problem> Problems { get; } = [];

    public bool Has(string page) => loose.Exists(each => each.Name == page);

    /// <exception cref="FileException">A document's data may not be deleted, and then nothing was done.</exception>
    public void Carry()
    {
        var deleted = run.Options.Delete.Distinct().Select(Deletable).ToList();
        deleted.ForEach(target => Try(target, Delete));

        var renames = new Renames(run).Among(loose);
        foreach (var page in loose)
        {
            var target = page.TargetIn(run);
            var isRenamed = renames.TryGetValue(page.Name, out var old);
            if (!page.Mapping.Creates)
            {
                Problems.Add(new Problem(page.Name, [isRenamed ? PageMessages.SeemsRenamed(old.From, target) : PageMessages.NoData()]));
            }
            else if (target is null)
            {
                reports.Add(new DocumentReport(page.Name, null, page.Mapping.Data) { State = DocumentState.Review, Diagnostics = [PageMessages.NoPlace()] });
            }
            else
            {
                Try(target, isRenamed ? (to, report) => Rename(old.From, old.Record, old.IsSure, to, report) : Create);
            }
        }
    }

    /// <summary>Adds what became of the pages to the reports of the sync.</summary>
    public void AddTo(List<DocumentReport> documents)
    {
        var synced = reports.Count == 0 ? [] : documents.DistinctBy(document => document.Name).ToDictionary(document => document.Name);
        foreach (var report in reports)
        {
            if (!synced.TryGetValue(report.Name, out var document))
            {
                documents.Add(report);
                continue;
            }

            (document.Event, document.FormerOrigin, document.DocumentChanged) = (report.Event, report.FormerOrigin, true);
            document.State = document.State == DocumentState.Current ? DocumentState.Stale : document.State;
        }
    }

    private void Try(Target target, Action<Target, DocumentReport> step)
    {
        var report = new DocumentReport(target.Document, null, target.Origin) { State = DocumentState.Stale, DocumentChanged = true };
        reports.Add(report);
        if (Problem.In(() => step(target, report), target.Document, target.Mapping.Template) is { } problem)
        {
            (report.State, report.Problem) = (DocumentState.Failed, problem);
        }
    }

    private Target Deletable(string name)
    {
        var target = run.Plan.All.Find(each => ProjectOptions.Names(name, each))!;
        if (target.Region is not null || !Plan.Placeholder.IsMatch(target.Mapping.Document))
        {
            throw PageMessages.NotDeleted(name, "It is not one of a series of pages, so delete its data and its entry in mdt.yaml yourself.");
        }

        if (target.Item is null && run.Plan.All.Exists(other => other.Source == target.Source && other.Item is not null))
        {
            throw PageMessages.NotDeleted(name, $"{target.Source} also holds the items of other pages.");
        }

        return File.Exists(run.Folder.PathOf(name)) ? throw PageMessages.NotDeleted(name, "The page still exists. Delete it first.") : target;
    }

    private void Delete(Target target, DocumentReport report)
    {
        Waiting.Add(target.Name);
        edits.Delete(target);
        report.Event = PageEvent.Deleted;
    }

    private void Create(Target target, DocumentReport report)
    {
        var (data, diagnostics) = NewPage.Read(target, run.Folder.Read(target.Document).Text.ReplaceLineEnds(), run);
        report.Diagnostics = diagnostics;
        if (data is null)
        {
            report.State = DocumentState.Review;
            return;
        }

        edits.Add(target, data, run.Plan.Sources[target.Mapping].Find(file => Path.GetExtension(file) == Path.GetExtension(target.Source)));
        report.Event = PageEvent.Created;
    }

    // The data goes first: a page that is left without its record is adopted or held.
    private void Rename(Target from, DocumentRecord record, bool isSure, Target to, DocumentReport report)
    {
        Waiting.Add(from.Name);
        var canRename = DataEdits.CanRename(from, to)
            && (from.Item is null || new ItemIndex(new DataFile(run.Folder.Read(from.Source)).Data, from.Mapping, from.Source).Collection is not null);
        if (!canRename || !(isSure || run.Options.Accepts(to)))
        {
            (report.State, report.Diagnostics) =
                (DocumentState.Review, [canRename ? PageMessages.MayBeRenamed(from, to) : PageMessages.SeemsRenamed(from, to)]);
            return;
        }

        edits.Rename(from, to);
        (report.Event, report.FormerOrigin) = (PageEvent.Renamed, from.Origin);
        if (run.Options.Write)
        {
            run.Records.Write(record with { Document = to.Document, Origin = to.Origin });
        }
    }
}
