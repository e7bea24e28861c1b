using System.Text.Json.Nodes;
using MdTemplates.Files;

namespace MdTemplates.Cli.Json;

/// <summary>The result object of <c>--json</c> and of batch answers. Its names are permanent, so none is derived from a C# name.</summary>
internal static class ResultJson
{
    public static JsonObject Of(ExtractResult<JsonNode> result) => new()
    {
        ["data"] = result.Data?.DeepClone(),
        ["status"] = result.Status == ResultStatus.Clean ? "clean" : "review",
        ["confidence"] = result.Confidence,
        ["aiAssisted"] = result.AiAssisted,
        ["fields"] = new JsonArray([.. result.Fields.Select(Of)]),
        ["changes"] = new JsonArray([.. result.Changes.Select(Of)]),
        ["unmatched"] = new JsonArray([.. result.Unmatched.Select(path => JsonValue.Create(path))]),
        ["diagnostics"] = new JsonArray([.. result.Diagnostics.Select(Of)]),
    };

    public static JsonObject Of(SyncResult<JsonNode> result)
    {
        var json = Of((ExtractResult<JsonNode>)result);
        json.Insert(json.IndexOf("aiAssisted"), "editedBy", EditedByName.Of(result.EditedBy));
        if (result.AiAssisted)
            json["modelAnswer"] = result.ModelAnswer;

        return json;
    }

    public static JsonObject Of(ToolException failure) => new()
    {
        ["code"] = (failure.Diagnostics.FirstOrDefault(each => each.Severity == DiagnosticSeverity.Error) ?? failure.Diagnostics[0]).Code,
        ["message"] = failure.Message,
        ["diagnostics"] = new JsonArray([.. failure.Diagnostics.Select(Of)]),
    };

    public static string Name(ChangeKind kind) => kind switch
    {
        ChangeKind.Modified => "modified",
        ChangeKind.Added => "added",
        ChangeKind.Removed => "removed",
        ChangeKind.Moved => "moved",
        ChangeKind.Renamed => "renamed",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    public static string Name(DiagnosticSeverity severity) => severity switch
    {
        DiagnosticSeverity.Info => "info",
        DiagnosticSeverity.Warning => "warning",
        DiagnosticSeverity.Error => "error",
        _ => throw new ArgumentOutOfRangeException(nameof(severity)),
    };

    private static JsonObject Of(FieldReading field) => new()
    {
        ["path"] = field.Path,
        ["confidence"] = field.Confidence,
        ["reason"] = field.Reason,
        ["span"] = new JsonObject
        {
            ["start"] = field.Span.Start,
            ["length"] = field.Span.Length,
            ["line"] = field.Span.Line,
            ["column"] = field.Span.Column,
        },
    };

    public static JsonObject Of(Change change)
    {
        var json = new JsonObject
        {
            ["kind"] = Name(change.Kind),
            ["path"] = change.Path,
            ["id"] = change.Id,
            ["label"] = change.Label,
            ["oldValue"] = change.OldValue?.DeepClone(),
            ["newValue"] = change.NewValue?.DeepClone(),
            ["baseValue"] = change.BaseValue?.DeepClone(),
            ["held"] = change.IsHeld,
            ["code"] = change.Code,
            ["clash"] = change.IsClash,
            ["aiAssisted"] = change.AiAssisted,
            ["confidence"] = change.Confidence,
            ["reason"] = change.Reason,
            ["line"] = Known(change.Span.Line),
            ["column"] = Known(change.Span.Column),
        };
        if (!change.IsClash)
            json.Remove("baseValue");

        return json;
    }

    public static JsonObject Of(Diagnostic diagnostic) => new()
    {
        ["code"] = diagnostic.Code,
        ["severity"] = Name(diagnostic.Severity),
        ["message"] = diagnostic.Message,
        ["file"] = diagnostic.File,
        ["line"] = Known(diagnostic.Line),
        ["column"] = Known(diagnostic.Column),
        ["path"] = diagnostic.Path,
    };

    private static int? Known(int position) => position > 0 ? position : null;
}
