using System.Collections.Concurrent;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Projects;

/// <summary>A project's folder. Every name becomes a path here, so none leads outside. Names are relative and have forward slashes.</summary>
internal sealed class ProjectFolder(string path)
{
    public const string Settings = "mdt.yaml";

    private ConcurrentDictionary<string, string>? resolved;

    public string Root { get; } = RealPath.Of(path);

    /// <summary>The same folder, which follows each link only once. A watch must not keep it, since links may change.</summary>
    public ProjectFolder ForOneRun() => new(Root) { resolved = [] };

    /// <summary>The nearest folder, from this one upwards, that has an mdt.yaml.</summary>
    public static ProjectFolder Find(string start)
    {
        var folder = new DirectoryInfo(start);
        while (folder is not null && !File.Exists(Path.Join(folder.FullName, Settings)))
        {
            folder = folder.Parent;
        }

        return new ProjectFolder(folder?.FullName ?? throw ProjectMessages.NoProject("."));
    }

    /// <summary>The real path, with every link followed.</summary>
    public string PathOf(string name)
    {
        try
        {
            var real = Resolve(name);
            return real == Root || RealPath.IsInside(real, Root) ? real : throw FileMessages.Outside(name, Root);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw FileMessages.Unreadable(name, error.Message);
        }
    }

    public string NameOf(string fullPath) => Path.GetRelativePath(Root, fullPath).Replace(Path.DirectorySeparatorChar, '/');

    public TextFile? TryRead(string name) => TextFile.TryRead(PathOf(name), name);

    public TextFile Read(string name) => TextFile.Read(PathOf(name), name);

    public void Write(string name, string text) => AtomicFile.Overwrite(PathOf(name), name, TextEncoding.Utf8.Encode(text, name), makesFolders: true);

    public void Delete(string name) => Step("delete", name, () => File.Delete(Path.Join(PathOf(Path.GetDirectoryName(name)!), Path.GetFileName(name))));

    /// <summary>The names of the files in and below a folder, in order. Links to folders are not followed.</summary>
    public List<string> FilesIn(string name, bool recurses = true)
    {
        var folder = PathOf(name);
        if (!Directory.Exists(folder))
        {
            return [];
        }

        var files = new System.IO.Enumeration.FileSystemEnumerable<string>(
            folder, (ref entry) => entry.ToFullPath(), new EnumerationOptions { RecurseSubdirectories = recurses, AttributesToSkip = 0 })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && !entry.FileName.EndsWith(AtomicFile.DraftSuffix),
            ShouldRecursePredicate = (ref entry) => !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) && entry.FileName is not (".git" or ".mdt"),
        };
        return [.. files.Select(file => Path.Join(name, Path.GetRelativePath(folder, file)).Replace(Path.DirectorySeparatorChar, '/')).Order(StringComparer.Ordinal)];
    }

    private string Resolve(string name)
    {
        var slash = name.LastIndexOf('/');
        return resolved is null || Path.IsPathRooted(name)
            ? RealPath.Of(Path.Combine(Root, name))
            : resolved.GetOrAdd(name, _ => RealPath.Below(slash < 0 ? Root : Resolve(name[..slash]), name[(slash + 1)..]));
    }

    /// <summary>Takes a step that changes the disk, which a test can make fail.</summary>
    public static void Step(string verb, string name, Action step)
    {
        try
        {
            AtomicFile.BeforeStep.Value?.Invoke($"{verb} {name}");
            step();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FileMessages.Unwritable(name, error.Message);
        }
    }
}
