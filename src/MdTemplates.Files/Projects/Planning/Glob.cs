using Microsoft.Extensions.FileSystemGlobbing;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>A pattern for names in the project, with <c>*</c> and <c>**</c>.</summary>
internal sealed class Glob(string pattern)
{
    private readonly string[] parts = pattern.Split('/');
    private readonly Matcher matcher = new Matcher(StringComparison.Ordinal).AddInclude(pattern);

    /// <summary>The folder before the first wildcard.</summary>
    public string Start => string.Join('/', parts[..^1].TakeWhile(part => !part.Contains('*')));

    /// <summary>Of the names, those that one of the patterns matches, or that are in a folder which one matches.</summary>
    public static HashSet<string> Covered(ProjectFolder folder, IEnumerable<string> patterns, List<string> names) =>
        [.. patterns.SelectMany(each => new[] { each, each + "/**" }).SelectMany(each => new Glob(each).Among(folder, names))];

    public List<string> Files(ProjectFolder folder) =>
        Among(folder, folder.FilesIn(Start, pattern.Contains("**", StringComparison.Ordinal) || parts[..^1].Any(part => part.Contains('*'))));

    // Editors keep their lock and swap files under names that start with a dot.
    public List<string> Among(ProjectFolder folder, List<string> names)
    {
        var shown = names.FindAll(name => parts[^1].StartsWith('.') || !Path.GetFileName(name).StartsWith('.'));

        // The matcher goes through all its names for each folder.
        var matched = shown.GroupBy(Path.GetDirectoryName).SelectMany(same => matcher.Match(folder.Root, same).Files).Select(file => file.Path).ToHashSet();
        return shown.FindAll(matched.Contains);
    }
}
