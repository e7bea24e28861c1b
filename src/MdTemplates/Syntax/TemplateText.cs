using MdTemplates.Documents;

namespace MdTemplates.Syntax;

/// <summary>What is settled about a template's file before it is parsed.</summary>
internal static class TemplateText
{
    public static TemplateSyntax SyntaxOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".SBN" or ".SBNMD" or ".SCRIBAN" ? TemplateSyntax.Scriban : TemplateSyntax.Mdx;

    public static string Normalize(string text) => SourceText.ReplaceLineEnds(text.TrimStart('\uFEFF'));
}
