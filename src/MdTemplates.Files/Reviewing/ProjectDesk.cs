using System.Text.Json.Nodes;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.Syncing;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Reviewing;

/// <summary>A project's documents. A save takes the edits of one, and renders anew the unedited others of its data file.</summary>
internal sealed class ProjectDesk(ProjectFolder folder, ProjectOptions options) : IDesk
{
    public ProjectReport List() => ProjectRun.Run(folder, options with { Write = false });

    /// <summary>The documents' names in ordinal order, without reading any document, and whether a fault may hide others.</summary>
    /// <exception cref="FileException">The project cannot be read at all.</exception>
    public (List<string> Names, bool IsIncomplete) Names()
    {
        using var opening = new ProjectOpening(folder, options with { Write = false });
        var plan = opening.Planned().Plan;
        return ([.. plan.Targets.Select(target => target.Name).Order(StringComparer.Ordinal)], plan.Problems.Exists(problem => problem.IsError));
    }

    public IOpenPage Open(string name)
    {
        using var opening = new ProjectOpening(folder, options with { Write = false });
        var run = opening.Planned();
        return new Page(Find(name, run, opening), run);
    }

    public void Save(string name, PageEdit edit, string? consent)
    {
        using var opening = new ProjectOpening(folder, options with { Write = true });
        var run = opening.Planned();
        var target = Find(name, run, opening);
        run.Templates.Save();

        var siblings = run.Plan.Targets.FindAll(other =>
            run.Folder.PathOf(other.Source) == run.Folder.PathOf(target.Source) && run.Templates.Current(other.Mapping) is not null);
        var reports = SourceSync.Run(run.Folder, siblings, run, () => { }, (documents, source) =>
        {
            var own = documents.Find(document => document.Target == target)!;
            var (reader, review) = own.Review(source, edit);
            Require(review, target.Name, consent);
            documents.ForEach(document => document.Leave());
            own.Settle(source, reader, review.Result, edit);
        });
        WriteBatch.Flush();
        if (reports.Find(report => report.Name == name)!.Problem is { } problem)
        {
            throw new FileException(problem.File, problem.Diagnostics);
        }
    }

    internal static void Require(PageReview<JsonNode> review, string name, string? consent)
    {
        if (consent is not null && (consent != SavePlan.ConsentTo(review) || review.Result.Status != ResultStatus.Clean))
        {
            throw ReviewMessages.OtherChanges(name);
        }

        if (review.Result.Status != ResultStatus.Clean)
        {
            throw ReviewMessages.Unsettled(name);
        }
    }

    private static Target Find(string name, RunContext run, ProjectOpening opening)
    {
        var target = run.Plan.Targets.Find(each => each.Name == name) ?? throw ReviewMessages.NoSuchPage(name);
        return run.Templates.Current(target.Mapping) is null && opening.Faults[target.Mapping] is { } fault
            ? throw new FileException(fault.File, fault.Diagnostics)
            : target;
    }

    private sealed class Page : IOpenPage
    {
        private readonly Target target;
        private readonly RunContext run;
        private readonly DataFile file;
        private readonly DocumentSync document;
        private readonly Source source;

        public Page(Target target, RunContext run)
        {
            (this.target, this.run, file, document) = (target, run, new DataFile(run.Folder.Read(target.Source)), new DocumentSync(target, run));
            source = Source.For(file, [target], run.Templates);
            document.Read(source);
            source = document.MayEditComments ? new Source(file, run.Templates, hasComments: true) : source;
        }

        public string Text => document.Text ?? Render().Text;

        public PageVersion Render() => document.Render(source);

        public PageReview<JsonNode> Review(PageEdit edit) => document.Review(source, edit).Review;

        public SavePlan Plan(PageEdit edit)
        {
            var trial = new Source(file, run.Templates, source.HasComments);
            var (reader, review) = document.Review(trial, edit);
            Require(review, target.Name, consent: null);
            trial.Replace(target, reader.Current, review.Result.Data);
            var after = file.Edit(trial.Data)?.Text ?? file.File.Text;
            return new SavePlan(file.File.Name, file.File.Text, after, document.Render(trial).Text, SavePlan.ConsentTo(review));
        }
    }
}
