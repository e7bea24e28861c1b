using System.Text.Json.Nodes;

namespace MdTemplates.Files.Reviewing;

/// <summary>A page as its data rendered at one time.</summary>
/// <param name="Text">The Markdown.</param>
/// <param name="Data">What it was rendered from, hidden fields included.</param>
/// <param name="Template">Tells the template from any other.</param>
internal sealed record PageVersion(string Text, JsonNode Data, string Template);
