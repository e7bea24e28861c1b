using System.Text.RegularExpressions;
using MdTemplates.Files.Projects.Planning;

namespace MdTemplates.Files.Projects.Watching;

/// <summary>The names that a <c>data</c> glob or a <c>document</c> pattern can stand for.</summary>
internal sealed class NamePattern(string pattern, IReadOnlyList<string> exclude)
{
    private static readonly Regex Wildcard = new(@"(\*\*/|\*\*|\*|\{\w+\})");

    private readonly Regex names = new($"^{string.Concat(Wildcard.Split(pattern).Select(Translate))}$", RegexOptions.Singleline);

    /// <summary>A name without wildcards is given whether or not its file exists.</summary>
    public IEnumerable<string> NamesIn(ProjectFolder folder)
    {
        if (Wildcard.Match(pattern) is not { Success: true, Index: var first })
        {
            return [pattern];
        }

        var start = pattern[..(pattern.LastIndexOf('/', first) + 1)];
        var recurses = pattern.IndexOf('/', first) >= 0 || Wildcard.Matches(pattern).Any(each => each.Value is "**" or "{path}");

        // Editors keep their lock and swap files under names that start with a dot.
        var takesHidden = Path.GetFileName(pattern).StartsWith('.');
        var files = folder.FilesIn(start.TrimEnd('/'), recurses);
        var fitting = files.FindAll(name => (takesHidden || !Path.GetFileName(name).StartsWith('.')) && names.IsMatch(name));
        return fitting.Except(Glob.Covered(folder, exclude, fitting));
    }

    private static string Translate(string part) => part switch
    {
        "**/" => "(.*/)?",
        "**" or "{path}" => ".*",
        _ => Wildcard.IsMatch(part) ? "[^/]*" : Regex.Escape(part),
    };
}
