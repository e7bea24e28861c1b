using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates;

/// <summary>How a template is compiled.</summary>
public sealed record TemplateOptions
{
    /// <summary>The template's language. When unset, a file's extension decides, and text is taken as MDX.</summary>
    public TemplateSyntax? Syntax { get; init; }

    /// <summary>Components of your own. One with the name of a built-in component replaces it.</summary>
    public IReadOnlyList<IMarkdownComponent> Components { get; init; } = [];

    /// <summary>Where partials and the layout come from. When unset, a template file reads from its own folder, and a text can have none.</summary>
    public ITemplateLoader? Loader { get; init; }

    /// <summary>How objects become data. When unset, members are named in camelCase, enums are their names, and references back to an owner are left out.</summary>
    public JsonSerializerOptions? SerializerOptions { get; init; }

    /// <summary>A JSON Schema that gives values their types and validates results. It takes the place of a <c>$schema</c> in the template's front matter.</summary>
    public JsonNode? Schema { get; init; }
}
