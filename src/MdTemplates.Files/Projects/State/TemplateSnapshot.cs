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
    private readonly string text;
    private readonly Func<string, string> read;
    private readonly TemplateOptions options;
    private readonly ConcurrentDictionary<CultureInfo, Lazy<MarkdownTemplate>> byCulture = [];

    private TemplateSnapshot(string text, TemplateSyntax syntax, Func<string, string> read, IEnumerable<string> passThrough, CultureInfo? culture = null)
    {
        List<string> functions = [.. passThrough.Distinct().Order(StringComparer.Ordinal)];
        (this.text, this.read) = (text, read);
        options = new TemplateOptions { Syntax = syntax, Loader = this, Culture = culture, Functions = FunctionNames.PassingThrough(functions) };
        Template = MarkdownTemplate.Parse(text, options);
        var json = new JsonObject
        {
            ["syntax"] = syntax == TemplateSyntax.Scriban ? "scriban" : "mdx",
            ["text"] = Lines(text),
            ["includes"] = new JsonObject(includes.Select(file => KeyValuePair.Create(file.Key, (JsonNode?)Lines(file.Value)))),
        };
        if (functions.Count > 0)
        {
            json["passThrough"] = new JsonArray([.. functions.Select(name => (JsonNode)name)]);
        }

        if (culture is not null)
        {
            json["culture"] = culture.Name;
        }

        Stored = JsonPrinter.Print(json, JsonLayout.Indented);
        Id = Fingerprint.Of(Stored);
    }

    public MarkdownTemplate Template { get; }

    public string Stored { get; }

    public string Id { get; }

    /// <param name="file">The template.</param>
    /// <param name="passThrough">The names of its host's functions.</param>
    /// <param name="reading">Told each partial's or schema's path, from the template's folder.</param>
    public static TemplateSnapshot Of(TextFile file, IEnumerable<string> passThrough, Action<string> reading)
    {
        var loader = TextFile.LoaderBeside(file.Path!);
        string Include(string path)
        {
            reading(path);
            return loader.Read(path);
        }

        return new TemplateSnapshot(file.Text, TemplateText.SyntaxOf(file.Name), Include, passThrough);
    }

    public static TemplateSnapshot OfBuiltin(string name) => new(BuiltinTemplates.TextOf(name), TemplateSyntax.Mdx, BuiltinTemplates.Loader.Read, []);

    public static TemplateSnapshot Read(JsonObject json) => new(
        Text(json["text"]),
        json["syntax"]?.ToString() == "scriban" ? TemplateSyntax.Scriban : TemplateSyntax.Mdx,
        path => Text((json["includes"] as JsonObject)?[path] ?? throw new FileNotFoundException()),
        FunctionNames.Parse(json["passThrough"]) ?? [],
        json["culture"]?.ToString() is { } name ? CultureName.Parse(name) ?? throw ProjectMessages.UnknownCulture(name) : null);

    /// <summary>The snapshot that renders in a culture. Where that changes no render, it is this one, and so has the same id in all.</summary>
    public TemplateSnapshot RenderingIn(CultureInfo? culture) => culture is null || !Template.UsesCulture
        ? this
        : new(text, options.Syntax!.Value, path => includes[path], options.Functions.Select(function => function.Name), culture);

    /// <summary>The template for reading numbers that were typed in a culture. Its formats stay in the culture that they were rendered in.</summary>
    public MarkdownTemplate In(CultureInfo? culture) =>
        culture is null ? Template : byCulture.GetOrAdd(culture, _ => new(() => MarkdownTemplate.Parse(text, options with { TypedIn = culture }))).Value;

    // Only the first compilation adds to the files, so later ones may run side by side.
    string ITemplateLoader.Read(string path) => includes.TryGetValue(path, out var known) ? known : includes[path] = read(path);

    private static JsonArray Lines(string text) => [.. text.ReplaceLineEnds().Split('\n').Select(line => (JsonNode)line)];

    private static string Text(JsonNode? lines) => string.Join('\n', JsonText.ValuesOf(lines));
}
