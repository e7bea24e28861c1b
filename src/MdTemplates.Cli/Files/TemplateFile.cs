using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.AI;
using MdTemplates.Files;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax;

namespace MdTemplates.Cli.Files;

/// <summary>A compiled template whose failures name the file at fault.</summary>
internal sealed class TemplateFile
{
    private readonly MarkdownTemplate template;

    /// <param name="loader">Null for a template that is not in a folder.</param>
    public TemplateFile(TextFile file, TemplateSyntax? syntax, ITemplateLoader? loader, CultureInfo? culture = null, IEnumerable<string>? passThrough = null)
        : this(file.Name, file.Text, syntax ?? TemplateText.SyntaxOf(file.Name), loader, culture, passThrough)
    {
    }

    public TemplateFile(
        string name, string text, TemplateSyntax syntax, ITemplateLoader? loader = null, CultureInfo? culture = null, IEnumerable<string>? passThrough = null)
    {
        Name = name;
        var options = new TemplateOptions { Syntax = syntax, Loader = loader, Culture = culture, Functions = FunctionNames.PassingThrough(passThrough) };
        template = Run(name, () => MarkdownTemplate.Parse(text, options));
    }

    private TemplateFile(string name, MarkdownTemplate template) => (Name, this.template) = (name, template);

    public string Name { get; }

    public MarkdownTemplate Compiled => template;

    public IReadOnlyList<Diagnostic> Diagnostics => template.Diagnostics;

    /// <param name="name">With its prefix.</param>
    public static TemplateFile Builtin(string name, CultureInfo? culture) =>
        new(name, Run(name, name, () => MarkdownTemplate.Load(name, new TemplateOptions { Culture = culture })));

    /// <summary>The named section; the whole template for no name.</summary>
    public TemplateFile Section(string? name) => name is null ? this : new(Name, Run(Name, () => template.Section(name)));

    /// <summary>The file's data, with its comments if this template shows any.</summary>
    public JsonNode DataOf(DataFile file) => file.DataFor(template);

    public string Render(JsonNode? data) => Run(Name, () => data is null ? template.Render() : template.Render(data));

    public IEnumerable<Diagnostic> UnknownComponents(JsonNode data) => template.UnknownComponents(data);

    public CheckReport Check(JsonNode? sample) => Run(Name, () => sample is null ? template.Check() : template.Check(sample));

    /// <summary>Refuses a key whose list or fields are unknown.</summary>
    public void RequireKeys(IReadOnlyDictionary<string, IReadOnlyList<string>> keys, JsonNode data) => Run(Name, () =>
    {
        template.RequireKeys(new SyncOptions { Keys = keys }, data);
        return true;
    });

    public ExtractResult<JsonNode> Extract(string document, string markdown) => Run(document, () => template.Extract(markdown));

    public SyncResult<JsonNode> Sync(JsonNode data, string document, string markdown, SyncOptions options) =>
        Run(document, () => template.Sync(data, markdown, options));

    public ExtractResult<JsonNode> Extract(string document, string markdown, ModelFallback model) =>
        Run(document, () => model.ExtractAsync(template, markdown).GetAwaiter().GetResult());

    public SyncResult<JsonNode> Sync(JsonNode data, string document, string markdown, SyncOptions options, ModelFallback model) =>
        Run(document, () => model.SyncAsync(template, data, markdown, options).GetAwaiter().GetResult());

    private T Run<T>(string document, Func<T> work) => Run(Name, document, work);

    private static T Run<T>(string template, string document, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (TemplateException exception)
        {
            throw new ToolException(template, exception.Diagnostics);
        }
        catch (DocumentException exception)
        {
            throw new ToolException(document, exception.Diagnostics);
        }
    }
}
