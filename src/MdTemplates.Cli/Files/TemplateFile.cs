using System.Text.Json.Nodes;

namespace MdTemplates.Cli.Files;

/// <summary>A compiled template whose failures name the file at fault.</summary>
internal sealed class TemplateFile
{
    private readonly MarkdownTemplate template;

    public TemplateFile(InputFile file, TemplateSyntax? syntax)
        : this(file.Name, file.Text, syntax ?? MarkdownTemplate.SyntaxOf(file.Name))
    {
    }

    public TemplateFile(string name, string text, TemplateSyntax syntax)
    {
        Name = name;
        template = Run(name, () => MarkdownTemplate.Parse(text, new TemplateOptions { Syntax = syntax }));
    }

    public string Name { get; }

    public IReadOnlyList<Diagnostic> Diagnostics => template.Diagnostics;

    public string Render(JsonNode? data) => Run(Name, () => data is null ? template.Render() : template.Render(data));

    public CheckReport Check(JsonNode? sample) => Run(Name, () => sample is null ? template.Check() : template.Check(sample));

    public ExtractResult<JsonNode> Extract(string document, string markdown) => Run(document, () => template.Extract(markdown));

    public SyncResult<JsonNode> Sync(JsonNode data, string document, string markdown, SyncOptions options) =>
        Run(document, () => template.Sync(data, markdown, options));

    private T Run<T>(string document, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TemplateException exception)
        {
            throw new ToolException(Name, exception.Diagnostics);
        }
        catch (DocumentException exception)
        {
            throw new ToolException(document, exception.Diagnostics);
        }
    }
}
