using System.IO.Enumeration;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Projects;
using Microsoft.Extensions.FileSystemGlobbing;

namespace MdTemplates.Files.LinkedData.Typegen;

/// <summary>Finds the documents that a folder, a file's name or a glob stands for.</summary>
internal static class DocumentFinder
{
    /// <summary>Their names, in order, as they are reached from <paramref name="folder"/>.</summary>
    public static List<string> Find(string source, string folder)
    {
        if (File.Exists(Path.Combine(folder, source)))
        {
            return [source];
        }

        var star = source.IndexOf('*');
        var above = star < 0 ? source : source[..(source.AsSpan(0, star).LastIndexOfAny('/', Path.DirectorySeparatorChar) + 1)];
        var root = Path.GetFullPath(Path.Combine(folder, above, "."));
        if (!Directory.Exists(root))
        {
            throw FileMessages.MissingFile(source);
        }

        var matcher = new Matcher(StringComparison.Ordinal);
        try
        {
            matcher.AddInclude(star < 0 ? "**/*" : source[above.Length..]);
            var found = matcher.Match(root, FilesBelow(root)).Files.Select(match => above == "." ? match.Path : Path.Join(above, match.Path)).Order(StringComparer.Ordinal).ToList();
            return found.Count > 0 ? found : throw LinkedMessages.NoDocuments(source);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw FileMessages.Unreadable(source, error.Message);
        }
    }

    // Linked folders are not entered: they could lead round in a circle.
    private static FileSystemEnumerable<string> FilesBelow(string root) =>
        new(root, (ref entry) => entry.ToFullPath(), new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && IsDocument(entry.FileName.ToString()),
            ShouldRecursePredicate = (ref entry) => entry.FileName is not (['.', ..] or "node_modules" or "bin" or "obj") && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        };

    private static bool IsDocument(string name) => name is not (['.', ..] or ProjectFolder.Settings) && DataText.FormatOf(name) is not null;
}
