using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Tests;

/// <summary>A template with its data, to render, edit and sync. A template that holds "{{" is Scriban.</summary>
internal sealed class Page(string template, string data = "{}")
{
    public static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public MarkdownTemplate Template { get; } =
        MarkdownTemplate.Parse(template, new TemplateOptions { Syntax = template.Contains("{{") ? TemplateSyntax.Scriban : TemplateSyntax.Mdx });

    public JsonNode Data { get; } = Json(data);

    public string Markdown => Template.Render(Data);

    public static JsonNode Json(string json) => JsonNode.Parse(json);

    public static string Text(JsonNode json) => json?.ToJsonString(Readable) ?? "null";

    public SyncResult<JsonNode> Sync(string edited, SyncOptions options = null) => Template.Sync(Data, edited, options);

    /// <summary>Syncs the rendered page with each text, which must be there, replaced by the one after it.</summary>
    public SyncResult<JsonNode> Edit(params string[] replacements) => Sync(Edited(replacements));

    public SyncResult<JsonNode> Edit(EditedBy editor, params string[] replacements) => Sync(Edited(replacements), new SyncOptions { EditedBy = editor });

    public string Edited(params string[] replacements) => replacements.Chunk(2).Aggregate(Markdown, (page, pair) =>
    {
        Assert.Contains(pair[0], page);
        return page.Replace(pair[0], pair[1]);
    });
}
