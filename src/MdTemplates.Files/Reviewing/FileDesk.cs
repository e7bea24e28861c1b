using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Reviewing;

/// <summary>
/// One page with its data file, outside a project. Nothing records what the page was rendered from, so that is the base of the
/// options, or else the data as it is when the desk is made or saves.
/// </summary>
internal sealed class FileDesk : IDesk
{
    private readonly MarkdownTemplate template;
    private readonly TextFile data;
    private readonly TextFile page;
    private SyncOptions options;

    /// <param name="template">The template.</param>
    /// <param name="data">The data file, for its path and name.</param>
    /// <param name="page">The page's file, likewise.</param>
    /// <param name="options">Those of each sync.</param>
    public FileDesk(MarkdownTemplate template, TextFile data, TextFile page, SyncOptions options) =>
        (this.template, this.data, this.page, this.options) =
            (template, data, page, options with { Base = options.Base ?? new DataFile(data).DataFor(template) });

    /// <summary>A save writes only the data.</summary>
    public bool KeepsPage { get; init; }

    public ProjectReport List()
    {
        var report = new DocumentReport(page.Name, null, data.Name);
        report.Problem = Problem.In(() => Describe(Read(page.Name), report), page.Name);
        report.State = report.Problem is null ? report.State : DocumentState.Failed;
        return new ProjectReport([report], report.Problem is null ? [] : [report.Problem], new Dictionary<string, string>());
    }

    public IOpenPage Open(string name) => Read(name);

    public void Save(string name, PageEdit edit, string? consent)
    {
        var open = Read(name);
        var review = open.Review(edit);
        ProjectDesk.Require(review, name, consent);
        var text = open.PageFor(review, edit);
        var keepsPage = KeepsPage || (edit.Of is not null && open.Review(new PageEdit()).Items.Count > 0);
        open.Data.Save(review.Result.Data);
        if (!keepsPage && text != open.Text)
        {
            open.File.Replace(text.Replace("\n", TextFile.LineEndOf(open.File.Text), StringComparison.Ordinal));
        }

        options = keepsPage ? options : options with { Base = open.Data.DataFor(template) };
    }

    private static void Describe(Page open, DocumentReport report)
    {
        var result = open.Review(new PageEdit()).Result;
        (report.Changes, report.Diagnostics, report.EditedBy) = (result.Changes, result.Diagnostics, result.EditedBy);
        (report.DocumentChanged, report.UpdatesData) = (result.Changes.Count > 0 || result.Status != ResultStatus.Clean, result.Changes.Count > 0);
        report.State = result.Status != ResultStatus.Clean ? DocumentState.Review : result.Changes.Count > 0 ? DocumentState.Stale : DocumentState.Current;
    }

    private Page Read(string name) => name == page.Name
        ? new Page(template, new DataFile(TextFile.Read(data.Path!, data.Name)), TextFile.Read(page.Path!, page.Name), options)
        : throw ReviewMessages.NoSuchPage(name);

    private sealed record Page(MarkdownTemplate Template, DataFile Data, TextFile File, SyncOptions Options) : IOpenPage
    {
        public string Text { get; } = File.Text.ReplaceLineEnds();

        public PageVersion Render() => new(Data.Render(Template).ReplaceLineEnds(), Data.DataFor(Template), "");

        public PageReview<JsonNode> Review(PageEdit edit)
        {
            var given = Options with { Base = edit.Of?.Data ?? Options.Base, EditedBy = edit.EditedBy ?? Options.EditedBy };
            return Data.Review(Template, edit.TextOver(Text, File.Name), given).Decide(edit.Decisions);
        }

        public SavePlan Plan(PageEdit edit)
        {
            var review = Review(edit);
            ProjectDesk.Require(review, File.Name, consent: null);
            return new SavePlan(Data.File.Name, Data.File.Text, Data.Preview(review.Result.Data), PageFor(review, edit), SavePlan.ConsentTo(review));
        }

        /// <summary>The page keeps its own spelling while it says just what the data does.</summary>
        public string PageFor(PageReview<JsonNode> review, PageEdit edit)
        {
            var text = edit.TextOver(Text, File.Name);
            var again = Template.Sync(
                review.Result.Data, text, new SyncOptions { EditedBy = Options.EditedBy, Keys = Options.Keys, AllowsUnknownPaths = true });
            var agrees = again is { Status: ResultStatus.Clean, Changes.Count: 0 } && !Projects.Syncing.EditReader.HasRemarks(again.Diagnostics);
            return agrees ? text : Template.Render(review.Result.Data).ReplaceLineEnds();
        }
    }
}
