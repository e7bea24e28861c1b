using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Syntax.Composition;

/// <summary>A template and its other files, as pairs of a path and a text.</summary>
internal sealed class Site(string template, params string[] files) : ITemplateLoader
{
    public TemplateOptions Options { get; init; } = new();

    public List<string> Asked { get; } = [];

    public MarkdownTemplate Template =>
        MarkdownTemplate.Parse(template, Options with { Loader = this, Syntax = template.Contains("{{") ? TemplateSyntax.Scriban : TemplateSyntax.Mdx });

    public Diagnostic Fault => Assert.Single(Assert.Throws<TemplateException>(() => Template).Diagnostics);

    public string Read(string path)
    {
        Asked.Add(path);
        return files.Chunk(2).FirstOrDefault(file => file[0] == path)?[1] ?? throw new FileNotFoundException();
    }

    public string Render(string data) => Template.Render(Page.Json(data));

    public SyncResult<JsonNode> Edit(string data, string from, string to)
    {
        Assert.Contains(from, Render(data));
        return Template.Sync(Page.Json(data), Render(data).Replace(from, to));
    }
}
