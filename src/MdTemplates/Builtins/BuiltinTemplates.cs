using MdTemplates.Syntax;

namespace MdTemplates.Builtins;

/// <summary>The templates of this folder, which are embedded in the library and named as <c>builtin:NAME</c>. It also loads their partials.</summary>
internal sealed class BuiltinTemplates : ITemplateLoader
{
    public const string Prefix = "builtin:";

    private const string Folder = "Builtins/";
    private const string Extension = ".mdx";

    // Windows builds name the resources of a subfolder with a backslash.
    private static readonly Dictionary<string, string> Resources = typeof(BuiltinTemplates).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .ToDictionary(name => name[Folder.Length..].Replace('\\', '/'));

    public static BuiltinTemplates Loader { get; } = new();

    /// <summary>Without the prefix, in order.</summary>
    public static IReadOnlyList<string> Names { get; } =
        [.. Resources.Keys.Where(path => !path.Contains('/')).Select(path => path[..^Extension.Length]).Order(StringComparer.Ordinal)];

    public static bool IsNamedBy(string? template) => template?.StartsWith(Prefix, StringComparison.Ordinal) == true;

    /// <param name="template">A name with the prefix.</param>
    /// <exception cref="TemplateException">There is none of that name.</exception>
    public static string TextOf(string template) => Loader.Read(FileOf(template));

    /// <summary>The template's file and then its partials, by their paths from one folder.</summary>
    /// <inheritdoc cref="TextOf"/>
    public static List<(string Path, string Text)> FilesOf(string template)
    {
        var partials = new Noting();
        MarkdownTemplate.Parse(TextOf(template), new TemplateOptions { Loader = partials });
        return [.. partials.Paths.Prepend(FileOf(template)).Select(path => (path, Loader.Read(path)))];
    }

    public string Read(string path)
    {
        var resource = Resources.GetValueOrDefault(path) ?? throw new FileNotFoundException("There is no such file.", path);
        using var reader = new StreamReader(typeof(BuiltinTemplates).Assembly.GetManifestResourceStream(resource)!);
        return TemplateText.Normalize(reader.ReadToEnd());
    }

    private static string FileOf(string template) => template[Prefix.Length..] is var name && Names.Contains(name)
        ? name + Extension
        : throw new TemplateException(new Diagnostic(
            "MDT640", DiagnosticSeverity.Error, $"There is no built-in template '{name}'. Expected one of: {string.Join(", ", Names)}.", default));

    private sealed class Noting : ITemplateLoader
    {
        public SortedSet<string> Paths { get; } = new(StringComparer.Ordinal);

        public string Read(string path)
        {
            Paths.Add(path);
            return Loader.Read(path);
        }
    }
}
