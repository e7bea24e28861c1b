using MdTemplates.Builtins;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Projects.Watching;

/// <summary>The files that matter to a project: mdt.yaml, its templates with all that they read, and whatever fits its patterns.</summary>
internal sealed class WatchedFiles
{
    /// <summary>Where this process prints to, which may well fit a pattern.</summary>
    private static readonly string[] Outputs = OperatingSystem.IsLinux() ? ["/dev/stdout", "/dev/stderr"] : [];

    private readonly ProjectFolder folder;
    private readonly HashSet<string> names = [ProjectFolder.Settings];
    private readonly List<NamePattern> patterns = [];

    /// <summary>A fault in a file hides the files that it names, until it is mended. The run reports it.</summary>
    public WatchedFiles(ProjectFolder folder)
    {
        this.folder = folder;
        Try(() =>
        {
            var mappings = SettingsReader.Read(folder.Read(ProjectFolder.Settings));
            patterns.AddRange(mappings.Select(mapping => new NamePattern(mapping.Data, mapping.Exclude)));
            patterns.AddRange(mappings.Select(mapping => new NamePattern(mapping.Document, mapping.Exclude)));
            foreach (var template in mappings.Select(mapping => mapping.Template).Distinct().Where(name => !BuiltinTemplates.IsNamedBy(name)))
            {
                Try(() => AddTemplate(template));
            }
        });
    }

    /// <summary>The files as they are now, by their real paths.</summary>
    public Dictionary<string, FileStamp> Scan()
    {
        List<string> found = [.. names];
        patterns.ForEach(pattern => Try(() => found.AddRange(pattern.NamesIn(folder))));

        Dictionary<string, FileStamp> stamps = [];
        foreach (var siblings in found.GroupBy(name => Path.GetDirectoryName(name) ?? ""))
        {
            Try(() => Stamp(folder.PathOf(siblings.Key), siblings, stamps));
        }

        Array.ForEach(Outputs, output => Try(() => stamps.Remove(RealPath.Of(output))));
        return stamps;
    }

    private static void Stamp(string parent, IEnumerable<string> siblings, Dictionary<string, FileStamp> stamps)
    {
        foreach (var file in siblings.Select(name => new FileInfo(Path.Join(parent, Path.GetFileName(name)))))
        {
            Try(() =>
            {
                var real = file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint) ? new FileInfo(RealPath.Of(file.FullName)) : file;
                stamps[real.FullName] = FileStamp.Of(real);
            });
        }
    }

    private static void Try(Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (error is FileException or TemplateException or IOException or UnauthorizedAccessException or ArgumentException)
        {
            // What cannot be read counts as missing, so it is a change when it comes back.
        }
    }

    private void AddTemplate(string name)
    {
        names.Add(name);
        var file = folder.Read(name);
        var beside = Path.GetDirectoryName(folder.NameOf(file.Path!));
        var loader = new NotingLoader(TextFile.LoaderBeside(file.Path!), path => names.Add(Path.Join(beside, path)));
        MarkdownTemplate.Parse(file.Text, new TemplateOptions { Syntax = TemplateText.SyntaxOf(name), Loader = loader });
    }

    private sealed class NotingLoader(ITemplateLoader loader, Action<string> note) : ITemplateLoader
    {
        public string Read(string path)
        {
            note(path);
            return loader.Read(path);
        }
    }
}
