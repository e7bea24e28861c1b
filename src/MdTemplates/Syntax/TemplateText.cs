using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Syntax;

/// <summary>What is settled about a template's file before it is parsed.</summary>
internal static class TemplateText
{
    public static TemplateSyntax SyntaxOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".SBN" or ".SBNMD" or ".SCRIBAN" ? TemplateSyntax.Scriban : TemplateSyntax.Mdx;

    public static string Normalize(string text) => SourceText.ReplaceLineEnds(text.TrimStart('\uFEFF'));

    /// <summary>The error for a file that a merge left unfinished; null for any other.</summary>
    public static Diagnostic? Conflict(string text, string? file = null) =>
        ConflictMarkers.Fault(ConflictMarkers.InMarkdown(text), new LineMap(text, file));
}
