using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Has Scriban parse a template, and lowers its tree to ours.</summary>
internal static class ScribanParser
{
    /// <summary>The deepest syntax tree that is lowered; every later stage recurses over the result.</summary>
    private const int MaxDepth = 300;

    /// <summary>The template's tree. Its faults are added to <paramref name="diagnostics"/>.</summary>
    /// <param name="text">The template, with LF line ends and no byte-order mark.</param>
    /// <param name="components">Expands calls such as <c>Table rows: xs</c>.</param>
    /// <param name="diagnostics">Receives the faults.</param>
    /// <param name="composer">Gives partials and functions.</param>
    public static TemplateTree Parse(string text, IComponentExpander components, ICollection<Diagnostic> diagnostics, Composer? composer = null)
    {
        composer ??= new Composer(new TemplateOptions());
        var data = CodeStart(text) > 0 ? TemplateFrontMatter.ReadData(text, TemplateFrontMatter.Length(text), diagnostics) : null;
        List<Diagnostic> found = [];
        var (nodes, sections) = ScriptFile.Read(new SourceFile(null, text), composer, found) is { } file ? Lower(file, composer, components, found) : ([], []);
        foreach (var diagnostic in found.Concat(Section.Faults(sections)).Distinct().OrderBy(diagnostic => diagnostic.Span.Start))
        {
            diagnostics.Add(diagnostic);
        }

        return new TemplateTree(nodes, ScribanDialect.Instance) { Data = data, Sections = sections };
    }

    /// <summary>Where a file's code starts: after its front matter, if that is its own data.</summary>
    public static int CodeStart(string text) =>
        TemplateFrontMatter.Length(text) is > 0 and var length && !text.AsSpan(0, length).Contains("{{", StringComparison.Ordinal) ? BlankEdges.Skip(text, length) : 0;

    private static (IReadOnlyList<Node>, List<Section>) Lower(ScriptFile file, Composer composer, IComponentExpander components, List<Diagnostic> found)
    {
        var layout = composer.Options.Layout is { } path ? file.Open(path, SourceSpan.Top, composer, found) : null;
        var names = new NameFlow([.. file.Pages, .. layout?.Pages ?? []]);
        return new PageLowering(new ScriptCompiler(file, names, composer, found), components).Lower(layout);
    }

    public static ScriptPage? ParsePage(ScriptSource source, List<Diagnostic> found)
    {
        Template template;
        try
        {
            template = Template.Parse(source.Code);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // Scriban's parser throws on some malformed input, and then gives no position.
            found.Add(exception is InsufficientExecutionStackException
                ? ScribanMessages.TooDeep(source.Span(0, 0))
                : ScribanMessages.Syntax(exception.Message, source.Span(0, 0)));
            return null;
        }

        var errors = template.Messages.Where(message => message.Type == ParserMessageType.Error).ToList();
        if (errors.Find(error => error.Message.Contains("depth limit", StringComparison.Ordinal)) is { } tooDeep)
        {
            found.Add(ScribanMessages.TooDeep(source.Span(tooDeep.Span)));
        }
        else if (template.HasErrors || template.Page is null)
        {
            // After one fault Scriban stumbles over the tokens around it, which says nothing new.
            var causes = errors.Where((error, index) => index == 0 || !error.Message.StartsWith("Invalid token found", StringComparison.Ordinal)
                || error.Span.Start.Line != errors[index - 1].Span.Start.Line);
            found.AddRange(causes.Select(error => Accents.IsMark(source.Code.ElementAtOrDefault(error.Span.Start.Offset))
                ? ScribanMessages.Syntax("A name has a combining mark, such as an accent saved apart from its letter. Save the template in Unicode form NFC, or write this['name']", source.Span(error.Span))
                : ScribanMessages.Syntax(error.Message, source.Span(error.Span))));
        }
        else if (ScriptTree.FirstBelow(template.Page, MaxDepth) is { } node)
        {
            found.Add(ScribanMessages.TooDeep(source.Span(node.Span)));
        }

        return found.Count == 0 ? template.Page : null;
    }
}
