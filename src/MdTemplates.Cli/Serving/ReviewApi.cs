using System.Text.Json.Nodes;
using MdTemplates.Cli.Html;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Reviewing;

namespace MdTemplates.Cli.Serving;

/// <summary>The requests about one document, answered one at a time.</summary>
internal sealed class ReviewApi(IDesk desk, DocumentList list)
{
    private readonly Lock turn = new();

    /// <summary>Opening plans the whole project, which is too slow for each keystroke.</summary>
    private (string Name, int Version, IOpenPage Page)? last;

    public JsonObject Review(PageRequest request) => InTurn(request, () =>
    {
        var page = Open(request.Document, request.IsFresh);
        var review = page.Review(request.Edit);
        var text = request.Edit.TextOver(page.Text, request.Document);
        var notes = review.Result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Info);
        return new JsonObject
        {
            ["file"] = page.Text,
            ["text"] = text,
            ["html"] = PageHtml.Render(text, [.. review.Items.SelectMany(item => ItemMarks.Of(item, text))], request.LoadsImages),
            ["items"] = new JsonArray([.. review.Items.Select(item => ItemJson.Of(item, review.Decisions))]),
            ["notes"] = new JsonArray([.. FaultJson.Of(request.Document, notes)]),
            ["isClean"] = review.Result.Status == ResultStatus.Clean,
        };
    });

    /// <summary>The ids that "Accept all safe" takes.</summary>
    public JsonObject Safe(PageRequest request) => InTurn(request, () =>
    {
        var review = Open(request.Document, isFresh: false).Review(request.Edit);
        var ids = review.TakeSafe().Decisions.Keys.Where(id => !review.Decisions.ContainsKey(id));
        return new JsonObject { ["ids"] = new JsonArray([.. ids.Select(id => (JsonNode)id)]) };
    });

    public JsonObject Plan(PageRequest request) => InTurn(request, () =>
    {
        var plan = Open(request.Document, isFresh: true).Plan(request.Edit);
        return new JsonObject { ["dataFile"] = plan.DataFile, ["lines"] = DiffJson.Lines(plan.Before, plan.After), ["consent"] = plan.Consent };
    });

    public JsonObject Save(PageRequest request) => InTurn(request, () =>
    {
        last = null;
        desk.Save(request.Document, request.Edit, request.Consent ?? throw ServeMessages.BadRequest("'consent' is missing."));
        return [];
    });

    private JsonObject InTurn(PageRequest request, Func<JsonObject> work)
    {
        lock (turn)
        {
            JsonObject answer = [];
            return Problem.In(() => answer = work(), request.Document) is { } problem ? throw new ToolException(problem.File, problem.Diagnostics) : answer;
        }
    }

    private IOpenPage Open(string name, bool isFresh)
    {
        var version = list.DiskVersion;
        if (isFresh || last is not { } kept || (kept.Name, kept.Version) != (name, version))
        {
            last = null;
            last = (name, version, desk.Open(name));
        }

        return last.Value.Page;
    }
}
