namespace MdTemplates.Syntax.Composition;

/// <summary>Where a path really leads. File.ResolveLinkTarget will not do: it leaves linked folders unresolved.</summary>
internal static class RealPath
{
    // Linux's own limit, beyond which links are taken to form a circle.
    private const int MostLinks = 40;

    /// <exception cref="IOException">The links form a circle.</exception>
    public static string Of(string path) => WithoutLinks(Path.Combine(Environment.CurrentDirectory, path), null);

    /// <summary>As <see cref="Of"/>, for a relative path from a folder that is known to be real.</summary>
    public static string Below(string folder, string path) => WithoutLinks(path, folder);

    /// <summary>Whether a real path is below a real folder.</summary>
    public static bool IsInside(string path, string folder) =>
        path.StartsWith(Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    // Part by part, as the system does it: any folder on the way may be a link, and .. then starts from the link's target.
    private static string WithoutLinks(string path, string? start)
    {
        var resolved = start ?? Path.GetPathRoot(path)!;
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
                throw new IOException("its symbolic links form a circle.");
            }

            resolved = Path.IsPathRooted(target) ? Path.GetPathRoot(target)! : resolved;
            PartsBackwards(target).ForEach(pending.Push);
        }

        return resolved;
    }

    private static List<string> PartsBackwards(string path) =>
        [.. Enumerable.Reverse(path[Path.GetPathRoot(path.AsSpan()).Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))];
}
