using MdTemplates.Syntax.Mdx.Lowering;
using MdTemplates.Syntax.Mdx.Parsing;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx;

/// <summary>The MDX front end: text is parsed to terms, and those are lowered to the template tree.</summary>
internal static class MdxParser
{
    /// <summary>Parses a text with LF line ends and no byte-order mark. Faults go to <paramref name="diagnostics"/>; none is thrown.</summary>
    public static TemplateTree Parse(string text, IComponentExpander components, ICollection<Diagnostic> diagnostics)
    {
        var source = new MdxSource(text);
        var length = TemplateFrontMatter.Length(text);
        var frontMatter = FrontMatterParser.Parse(text[..length]);
        var isOutput = frontMatter.Any(part => part is not TextTerm);
        var data = isOutput ? null : TemplateFrontMatter.ReadData(text, length, diagnostics);

        var start = isOutput || length == 0 ? length : SkipBlankLines(text, length);
        var body = new ExpressionParser(new Lexer(source) { Position = start }).Markup.ParseDocument();
        var whole = new MarkupTerm(isOutput ? [.. frontMatter, .. body] : body, MarkupKind.Inline);
        var nodes = new ContentLowering(source, components).Lower(whole, Surroundings.Document);

        foreach (var diagnostic in source.Diagnostics.Distinct().OrderBy(found => found.Span.Start))
        {
            diagnostics.Add(diagnostic);
        }

        return new TemplateTree(LineFolding.Fold(nodes), MdxDialect.Instance) { Data = data };
    }

    private static int SkipBlankLines(string text, int start)
    {
        var content = text.AsSpan(start).IndexOfAnyExcept(" \t\n");
        return content < 0 ? text.Length : text.LastIndexOf('\n', start + content) + 1;
    }
}
