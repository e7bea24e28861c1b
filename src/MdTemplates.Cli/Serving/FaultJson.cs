using System.Text.Json.Nodes;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Serving;

/// <summary>Diagnostics as the browser shows them.</summary>
internal static class FaultJson
{
    public static IEnumerable<JsonNode> Of(string file, IEnumerable<Diagnostic> diagnostics) => diagnostics.Select(diagnostic => new JsonObject
    {
        ["code"] = diagnostic.Code,
        ["place"] = SafeText.Line(Wording.Place(Printer.FileOf(diagnostic, file), diagnostic.Span)),
        ["message"] = SafeText.Line(diagnostic.Message),
    });
}
