namespace MdTemplates.Syntax.Composition;

/// <summary>Reads the files in and below one folder, and no others, wherever symbolic links lead.</summary>
internal sealed class FolderLoader(string folder) : ITemplateLoader
{
    private const int MostLinks = 40;

    /// <summary>The loader for the folder that a template file is in.</summary>
    public static FolderLoader Beside(string file) => new(Path.GetDirectoryName(Path.GetFullPath(file))!);

    public string Read(string path)
    {
        var root = WithoutLinks(folder);
        var file = WithoutLinks(Path.Join(root, path));
        if (!file.StartsWith(Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar, StringComparison.Ordinal))
        {
            throw new IOException("It leads out of the template's folder.");
        }

        return File.Exists(file) ? File.ReadAllText(file) : throw new FileNotFoundException("There is no such file.", path);
    }

    // Part by part, as the system does it: any folder on the way may be a link, and .. then starts from the link's target.
    private static string WithoutLinks(string path)
    {
        var resolved = Path.GetPathRoot(path)!;
        var pending = new Stack<string>(PartsBackwards(path));
        var links = 0;
        while (pending.TryPop(out var part))
        {
            var next = Path.GetFullPath(Path.Join(resolved, part));
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                resolved = next;
                continue;
            }

            if (++links > MostLinks)
            {
                throw new IOException("Its symbolic links go round in a circle.");
            }

            resolved = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : resolved;
            PartsBackwards(target).ForEach(pending.Push);
        }

        return resolved;
    }

    private static List<string> PartsBackwards(string path) =>
        [.. Enumerable.Reverse(path[Path.GetPathRoot(path.AsSpan()).Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))];
}
