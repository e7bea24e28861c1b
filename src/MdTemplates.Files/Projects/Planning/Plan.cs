using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.FileSystemGlobbing;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>Expands the mappings into documents, leaving out those that would collide or leave the project.</summary>
internal sealed class Plan
{
    private static readonly Regex Placeholder = new(@"\{(name|path|id)\}");
    private static readonly Regex BadId = new("""^\.*$|[/\\:*?"<>|\p{Cc}]""");

    private readonly ProjectFolder folder;

    // Paths that differ only in case are one file on Windows and macOS, where the project may be cloned.
    private readonly HashSet<string> inputs = new(StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, List<(Mapping Mapping, List<string> Ids)>> itemsByFile = [];

    public Plan(ProjectFolder folder, List<Mapping> mappings, IEnumerable<string> templatePaths)
    {
        this.folder = folder;
        inputs.UnionWith([folder.PathOf(ProjectFolder.Settings), .. templatePaths]);
        All = [.. mappings.SelectMany(Expand)];
        var allowed = All.Select(target => (Target: target, Path: Try(target.Source, () => Allowed(target)))).Where(each => each.Path is not null);
        foreach (var file in allowed.GroupBy(each => each.Path!, each => each.Target, StringComparer.OrdinalIgnoreCase))
        {
            var shared = file.Any(target => target.Region is null);
            foreach (var rivals in file.GroupBy(target => shared ? "" : target.Region!, StringComparer.OrdinalIgnoreCase).Select(group => group.ToList()))
            {
                if (rivals is [var first, var second, ..])
                {
                    Problems.Add(Problem.Of(ProjectMessages.MappedTwice(first.Name, first.Origin, second.Origin)));
                }
                else
                {
                    Targets.Add(rivals[0]);
                }
            }
        }
    }

    /// <summary>Also those that were left out.</summary>
    public List<Target> All { get; }

    public List<Target> Targets { get; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>The data files whose documents are not all known, and so cannot be called orphans.</summary>
    public HashSet<string> Unread { get; } = [];

    /// <summary>Why the items of a data file could not all get their documents if it held this data; null if they could.</summary>
    public string? FaultInItems(string file, JsonNode data)
    {
        foreach (var (mapping, ids) in itemsByFile.GetValueOrDefault(file) ?? [])
        {
            try
            {
                var namesFiles = (mapping.Document + mapping.Region).Contains("{id}", StringComparison.Ordinal);
                if (new ItemIndex(data, mapping, file).Ids.Except(ids).FirstOrDefault(id => namesFiles && BadId.IsMatch(id)) is { } unfit)
                {
                    throw UnfitId(file, unfit);
                }
            }
            catch (FileException error)
            {
                return error.Diagnostics[0].Message;
            }
        }

        return null;
    }

    private static FileException UnfitId(string file, string id) =>
        ProjectMessages.BadItems(file, $"The id '{id}' cannot be part of a file's name. Change it, or name another field with 'id' in mdt.yaml.");

    private List<Target> Expand(Mapping mapping)
    {
        var parts = mapping.Data.Split('/');
        var start = string.Join('/', parts[..^1].TakeWhile(part => !part.Contains('*')));
        var glob = new Matcher(StringComparison.Ordinal).AddInclude(mapping.Data);
        var recurses = mapping.Data.Contains("**", StringComparison.Ordinal) || parts[..^1].Any(part => part.Contains('*'));

        // Editors keep their lock and swap files under names that start with a dot.
        bool Matches(string name) => (parts[^1].StartsWith('.') || !Path.GetFileName(name).StartsWith('.')) && glob.Match(folder.Root, name).HasMatches;
        var files = Try(mapping.Data, () => folder.FilesIn(start, recurses).FindAll(Matches));
        if (files is [])
        {
            Problems.Add(new Problem(ProjectFolder.Settings, [ProjectMessages.NoFiles(mapping.Data, mapping.Place)]));
        }

        return [.. (files ?? []).SelectMany(file => Try(file, () => TargetsOf(mapping, file, file[start.Length..].TrimStart('/'))) ?? [])];
    }

    private List<Target> TargetsOf(Mapping mapping, string file, string path)
    {
        inputs.Add(folder.PathOf(file));
        Target For(string? id)
        {
            string Fill(string pattern) => Placeholder.Replace(pattern, found => found.Value switch
            {
                "{name}" => Path.GetFileNameWithoutExtension(path),
                "{path}" => Path.ChangeExtension(path, null),
                _ => BadId.IsMatch(id!) ? throw UnfitId(file, id!) : id!,
            });
            return new Target(mapping, file, id, Fill(mapping.Document), mapping.Region is null ? null : Fill(mapping.Region));
        }

        if (mapping.Items is null)
        {
            return [For(null)];
        }

        List<string> ids = [.. new ItemIndex(new DataFile(folder.Read(file)).Data, mapping, file).Ids];
        itemsByFile[file] = [.. itemsByFile.GetValueOrDefault(file) ?? [], (mapping, ids)];
        return [.. ids.Select(id => Try(file, () => For(id))).OfType<Target>()];
    }

    private string Allowed(Target target)
    {
        var path = folder.PathOf(target.Document);
        var isOwn = folder.NameOf(path).ToUpperInvariant().Split('/').Any(part => part is ".MDT" or ".GIT");
        if (target.Region?.Contains('/') == true || target.Document.Split('/').Contains(".."))
        {
            throw FileMessages.Outside(target.Name, folder.Root);
        }

        return isOwn || inputs.Contains(path) ? throw ProjectMessages.DocumentIsInput(target.Document) : path;
    }

    private T? Try<T>(string source, Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (FileException error)
        {
            Problems.Add(Problem.Of(error));
            Unread.Add(source);
            return null;
        }
    }
}
