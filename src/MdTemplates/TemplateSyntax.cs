namespace MdTemplates;

/// <summary>The language that a template is written in.</summary>
public enum TemplateSyntax
{
    /// <summary>Markdown with <c>{expressions}</c> in a subset of JavaScript, and <c>&lt;Components /&gt;</c>.</summary>
    Mdx,

    /// <summary>Scriban's <c>{{ expressions }}</c> and statements.</summary>
    Scriban,
}
