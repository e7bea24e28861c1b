using System.Text.Json.Nodes;
using MdTemplates.Cli.Json;
using MdTemplates.Files;
using MdTemplates.Files.Projects;

namespace MdTemplates.Cli.Projects;

/// <summary>A project's report for programs. Its names are permanent.</summary>
internal static class ProjectJson
{
    public static JsonObject Of(ProjectReport report, bool wrote) => new()
    {
        ["documents"] = new JsonArray([.. report.Documents.Select(document => Of(document, wrote))]),
        ["problems"] = new JsonArray([.. report.Problems.Select(problem => new JsonObject { ["file"] = problem.File, ["diagnostics"] = Of(problem.Diagnostics) })]),
    };

    private static JsonObject Of(DocumentReport document, bool wrote) => new()
    {
        ["document"] = document.File,
        ["region"] = document.Region,
        ["source"] = document.Origin,
        ["state"] = document.State switch
        {
            DocumentState.Current => "current",
            DocumentState.Stale => wrote ? "synced" : "stale",
            DocumentState.Review => "review",
            DocumentState.Orphan => "orphan",
            _ => "failed",
        },
        ["missing"] = document.IsMissing,
        ["page"] = document.Event switch
        {
            PageEvent.Created => "created",
            PageEvent.Renamed => "renamed",
            PageEvent.Deleted => "deleted",
            _ => null,
        },
        ["changed"] = new JsonArray([.. ProjectText.Sides(document).Select(side => JsonValue.Create(side))]),
        ["editedBy"] = document.EditedBy is { } editedBy ? EditedByName.Of(editedBy) : null,
        ["changes"] = new JsonArray([.. document.Changes.Select(ResultJson.Of)]),
        ["diagnostics"] = Of(document.Diagnostics),
    };

    private static JsonArray Of(IEnumerable<Diagnostic> diagnostics) => new([.. diagnostics.Select(ResultJson.Of)]);
}
