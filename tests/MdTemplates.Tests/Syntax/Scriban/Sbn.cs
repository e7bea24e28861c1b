using System.Text.Json.Nodes;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Scriban;

namespace MdTemplates.Tests.Syntax.Scriban;

/// <summary>Compiles and renders the Scriban templates of the tests.</summary>
internal static class Sbn
{
    public static MarkdownTemplate Compile(string template) => MarkdownTemplate.Parse(template, new TemplateOptions { Syntax = TemplateSyntax.Scriban });

    public static string Render(string template, string json = "{}") => Compile(template).Render(JsonNode.Parse(json));

    public static TemplateTree Lower(string template, RecordingExpander? components = null)
    {
        List<Diagnostic> diagnostics = [];
        var tree = ScribanParser.Parse(template, components ?? new RecordingExpander(), diagnostics);
        Assert.Empty(diagnostics);
        return tree;
    }

    public static List<Diagnostic> Faults(string template)
    {
        List<Diagnostic> diagnostics = [];
        ScribanParser.Parse(template, new RecordingExpander(), diagnostics);
        return diagnostics;
    }
}
