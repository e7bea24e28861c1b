using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Cli.Json;

/// <summary>The object that <c>check --json</c> prints.</summary>
internal static class CheckJson
{
    public static JsonObject Of(CheckReport report) => new()
    {
        ["slots"] = new JsonArray([.. report.Slots.Select(Of)]),
        ["ambiguities"] = new JsonArray([.. report.Ambiguities.Select(Of)]),
        ["diagnostics"] = new JsonArray([.. report.Diagnostics.Select(ResultJson.Of)]),
    };

    /// <summary>The enums are public, so their names are as permanent as the JSON.</summary>
    public static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    private static JsonObject Of(TemplateSlot slot) => new()
    {
        ["kind"] = Name(slot.Kind),
        ["path"] = slot.Path,
        ["source"] = slot.Source,
        ["file"] = slot.File,
        ["line"] = slot.Span.Line,
        ["column"] = slot.Span.Column,
        ["context"] = Name(slot.Context),
        ["access"] = Name(slot.Access),
    };

    private static JsonObject Of(Ambiguity ambiguity)
    {
        var json = ResultJson.Of(ambiguity.Diagnostic);
        json["document"] = ambiguity.Document;
        json["readings"] = new JsonArray(ambiguity.FirstReading, ambiguity.SecondReading);
        json["fix"] = ambiguity.Fix;
        return json;
    }
}
