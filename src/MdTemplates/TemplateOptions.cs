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
}
