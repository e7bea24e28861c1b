using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Renders a document's versions as its file would hold them.</summary>
internal sealed class Showings(Target target, TemplateStore templates)
{
    public string Of(MarkdownTemplate template, JsonNode data) =>
        target.Region is null ? template.Render(data).ReplaceLineEnds() : MarkedText.Normalize(template.Render(data));

    /// <summary>Null when the stored template is lost, or fails on this data.</summary>
    public string? Of(string template, JsonNode data)
    {
        string? text = null;
        _ = Problem.In(() => text = Of(templates.Recorded(template).Template, data), target.Document);
        return text;
    }
}
