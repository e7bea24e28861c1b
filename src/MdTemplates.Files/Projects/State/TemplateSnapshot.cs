using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Builtins;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Projects.State;

/// <summary>A compiled template with the text of every file that it read, from which it can be compiled again.</summary>
internal sealed class TemplateSnapshot : ITemplateLoader
{
    private readonly SortedDictionary<string, string> includes = new(StringComparer.Ordinal);
    private readonly Func<string, string> read;
    private readonly ConcurrentDictionary<CultureInfo, Lazy<MarkdownTemplate>> byCulture = [];

    private TemplateSnapshot(string text, TemplateSyntax syntax, Func<string, string> read, CultureInfo? culture = null)
    {
        this.read = read;
        Template = MarkdownTemplate.Parse(text, new TemplateOptions { Syntax = syntax, Loader = this, Culture = culture });
        var json = new JsonObject
        {
            ["syntax"] = syntax == TemplateSyntax.Scriban ? "scriban" : "mdx",
            ["text"] = Lines(text),
            ["includes"] = new JsonObject(includes.Select(file => KeyValuePair.Create(file.Key, (JsonNode?)Lines(file.Value)))),
        };
        Stored = JsonPrinter.Print(json, JsonLayout.Indented);
        Id = Fingerprint.Of(Stored);
    }

    public MarkdownTemplate Template { get; }

    public string Stored { get; }

    public string Id { get; }

    /// <param name="file">The template.</param>
    /// <param name="reading">Told each partial's or schema's path, from the template's folder.</param>
    public static TemplateSnapshot Of(TextFile file, Action<string> reading)
    {
        var loader = TextFile.LoaderBeside(file.Path!);
        return new TemplateSnapshot(file.Text, TemplateText.SyntaxOf(file.Name), path =>
        {
            reading(path);
            return loader.Read(path);
        });
    }

    public static TemplateSnapshot OfBuiltin(string name) => new(BuiltinTemplates.TextOf(name), TemplateSyntax.Mdx, BuiltinTemplates.Loader.Read);

    public static TemplateSnapshot Read(JsonObject json, CultureInfo? culture = null) => new(
        Text(json["text"]),
        json["syntax"]?.ToString() == "scriban" ? TemplateSyntax.Scriban : TemplateSyntax.Mdx,
        path => Text((json["includes"] as JsonObject)?[path] ?? throw new FileNotFoundException()),
        culture);

    /// <summary>The template for a culture's pages. A culture changes no render, so it is no part of what is stored.</summary>
    public MarkdownTemplate In(CultureInfo? culture) =>
        culture is null ? Template : byCulture.GetOrAdd(culture, _ => new(() => Read(JsonNode.Parse(Stored)!.AsObject(), culture).Template)).Value;

    string ITemplateLoader.Read(string path) => includes[path] = read(path);

    private static JsonArray Lines(string text) => [.. text.ReplaceLineEnds().Split('\n').Select(line => (JsonNode)line)];

    private static string Text(JsonNode? lines) => string.Join('\n', JsonText.ValuesOf(lines));
}
