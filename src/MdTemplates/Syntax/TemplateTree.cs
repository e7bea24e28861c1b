using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>A template in either syntax, lowered to the nodes that rendering and matching both interpret.</summary>
/// <param name="Nodes">The template's content. No node object occurs twice: later stages tell nodes apart by identity.</param>
/// <param name="Dialect">What the template's language does with values.</param>
internal sealed record TemplateTree(IReadOnlyList<Node> Nodes, Dialect Dialect)
{
    /// <summary>The template's own data: its front matter, when that holds no slots.</summary>
    public JsonNode? Data { get; init; }
}
