using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Syntax;

/// <summary>A template in either syntax, lowered to the nodes that rendering and matching both interpret.</summary>
/// <param name="Nodes">The template's content. No node object occurs twice: later stages tell nodes apart by identity.</param>
/// <param name="Dialect">What the template's language does with values.</param>
internal sealed record TemplateTree(IReadOnlyList<Node> Nodes, Dialect Dialect)
{
    /// <summary>The template's own data: its front matter, when that holds no slots.</summary>
    public JsonNode? Data { get; init; }

    /// <summary>The text of each partial and layout, by the path that spans have.</summary>
    public IReadOnlyDictionary<string, string> Files { get; init; } = new Dictionary<string, string>();

    /// <summary>The names of the registered functions.</summary>
    public IReadOnlyList<string> Functions { get; init; } = [];

    /// <summary>The names of the functions that both languages have that it calls.</summary>
    public IReadOnlySet<string> Called { get; init; } = new HashSet<string>();

    /// <summary>A partial uses itself, and is written out only to some depth.</summary>
    public bool HasStops { get; init; }

    public TemplateLimits Limits { get; init; } = TemplateLimits.Default;

    public CultureInfo? Culture { get; init; }

    /// <summary>Whether it calls a function that writes in the options' culture.</summary>
    public bool UsesCulture { get; init; }

    /// <summary>The parts that comments name, in order.</summary>
    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <exception cref="TemplateException">There is no such section.</exception>
    public TemplateTree SectionNamed(string name) => Sections.FirstOrDefault(section => section.Name == name) is { } found
        ? this with { Nodes = found.Nodes, Sections = [] }
        : throw new TemplateException(CompositionMessages.UnknownSection(name, [.. Sections.Select(section => section.Name)]));
}
