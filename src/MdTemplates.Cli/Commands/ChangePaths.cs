namespace MdTemplates.Cli.Commands;

/// <summary>How the data paths on a command line relate to those of changes.</summary>
internal static class ChangePaths
{
    public static bool Covers(string outer, string path) =>
        path.StartsWith(outer, StringComparison.Ordinal) && (outer.Length == 0 || path.Length == outer.Length || path[outer.Length] is '.' or '[');

    public static string Parent(string path) => path[..Math.Max(0, path.LastIndexOfAny(['.', '[']))];
}
