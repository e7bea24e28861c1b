namespace MdTemplates.Cli;

/// <summary>The names of the template languages, for <c>--syntax</c> and for batch requests.</summary>
internal static class SyntaxName
{
    public static TemplateSyntax? Parse(string? name) => name switch
    {
        "mdx" => TemplateSyntax.Mdx,
        "scriban" => TemplateSyntax.Scriban,
        _ => null,
    };
}
