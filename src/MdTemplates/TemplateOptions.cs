using System.Globalization;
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

    /// <summary>The path, for the loader, of a file that wraps the template and shows it as <c>children</c>. An MDX template's own <c>export default</c> wins.</summary>
    public string? Layout { get; init; }

    /// <summary>What a comment starts with to name a section. When empty, no comment does.</summary>
    public string SectionMarker { get; init; } = "section:";

    /// <summary>Functions of your own, which both syntaxes can call.</summary>
    public IReadOnlyList<TemplateFunction> Functions { get; init; } = [];

    /// <summary>How objects become data. When unset, members are named in camelCase, enums are their names, and references back to an owner are left out.</summary>
    public JsonSerializerOptions? SerializerOptions { get; init; }

    /// <summary>A JSON Schema that gives values their types and validates results. It takes the place of a <c>$schema</c> in the template's front matter.</summary>
    public JsonNode? Schema { get; init; }

    /// <summary>How its pages write numbers, and formatted dates. When unset, a number that has two readings is held unless the data settles it.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>How editors write the numbers of plain slots, where that is not the <see cref="Culture"/> that the page was rendered in.</summary>
    internal CultureInfo? TypedIn { get; init; }

    /// <summary>How large the template, its data and its documents may be.</summary>
    public TemplateLimits Limits { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = TemplateLimits.Default;
}
