namespace MdTemplates.Merging;

/// <summary>Normalised data paths, each of which stands for all that is below it too.</summary>
internal sealed class PathSet(IEnumerable<string> paths)
{
    private readonly HashSet<string> paths = [.. paths];

    /// <summary>The paths that lead to this one, from the root's on.</summary>
    public static IEnumerable<string> Above(string path)
    {
        for (var end = 0; end < path.Length; end++)
        {
            if (end == 0 || path[end] is '.' or '[')
            {
                yield return path[..end];
            }
        }
    }

    /// <summary>Whether one of the paths leads on from this one.</summary>
    public bool HasAnyBelow(string path) => paths.Any(each => Above(each).Contains(path));

    public bool Covers(string path) => paths.Count > 0 && (paths.Contains(path) || Above(path).Any(paths.Contains));
}
