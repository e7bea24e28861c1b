using System.Text.Json.Nodes;
using MdTemplates.Syntax;

namespace MdTemplates.Cli.Commands;

/// <summary>How the data paths on a command line relate to those of changes.</summary>
internal static class ChangePaths
{
    public static bool Covers(string outer, string path) => DataPath.IsWithin(path, outer);

    public static List<string> Normalize(IEnumerable<string> paths, JsonNode? data)
    {
        try
        {
            return [.. paths.Select(path => DataPath.Normalize(path, data))];
        }
        catch (ArgumentException exception)
        {
            throw Failures.Usage(exception.Message);
        }
    }

    /// <summary>The path without its last step, which may be a quoted key that holds dots and brackets.</summary>
    public static string Parent(string path) =>
        path[..Math.Max(0, path.EndsWith("']", StringComparison.Ordinal) ? path[..^2].LastIndexOf("['", StringComparison.Ordinal) : path.LastIndexOfAny(['.', '[']))];
}
