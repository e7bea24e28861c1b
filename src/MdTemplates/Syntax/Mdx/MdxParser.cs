using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Mdx.Lowering;

namespace MdTemplates.Syntax.Mdx;

/// <summary>The MDX front end: text is parsed to terms, and those are lowered to the template tree.</summary>
internal static class MdxParser
{
    /// <summary>Parses a text with LF line ends and no byte-order mark. Faults go to <paramref name="diagnostics"/>.</summary>
    public static TemplateTree Parse(string text, IComponentExpander components, ICollection<Diagnostic> diagnostics, Composer? composer = null)
    {
        var file = MdxFile.Parse(new MdxSource(new SourceFile(null, text), composer ?? new Composer(new TemplateOptions()), []));
        var data = file.FrontMatter.Count > 0 ? null : TemplateFrontMatter.ReadData(text, TemplateFrontMatter.Length(text), diagnostics);
        var page = new FileLowering(file, components, props: null);
        var (nodes, sections) = (page.Page(), page.Sections());
        foreach (var diagnostic in file.Source.Diagnostics.Concat(Section.Faults(sections)).Distinct().OrderBy(found => found.Span.Start))
        {
            diagnostics.Add(diagnostic);
        }

        return new TemplateTree(LoopHeaders.Lift(LineFolding.Fold(nodes)), MdxDialect.Instance) { Data = data, Sections = sections };
    }
}
