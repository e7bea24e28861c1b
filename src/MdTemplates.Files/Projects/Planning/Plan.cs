using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>Expands the mappings into documents, leaving out those that would collide or leave the project.</summary>
internal sealed class Plan
{
    public static readonly Regex Placeholder = new(@"\{(name|path|id)\}");

    private readonly ProjectFolder folder;
    private readonly RecordStore records;

    // Paths that differ only in case are one file on Windows and macOS, where the project may be cloned.
    private readonly HashSet<string> inputs = new(StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, List<Mapping>> itemMappings = [];

    public Plan(ProjectFolder folder, List<Mapping> mappings, IEnumerable<string> templatePaths, RecordStore records)
    {
        (this.folder, this.records) = (folder, records);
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

    /// <summary>Also those that were left out for a fault.</summary>
    public List<Target> All { get; }

    public List<Target> Targets { get; } = [];

    public List<Problem> Problems { get; } = [];

    /// <summary>The data files of each mapping.</summary>
    public Dictionary<Mapping, List<string>> Sources { get; } = [];

    /// <summary>The documents that an <c>exclude</c> glob keeps out, by their own name or their data file's.</summary>
    public HashSet<string> Excluded { get; } = [];

    /// <summary>The data files whose documents are not all known, and so cannot be called orphans.</summary>
    public HashSet<string> Unread { get; } = [];

    /// <summary>Fills a pattern of a mapping. <paramref name="file"/> is the data file's path from the glob's fixed folder.</summary>
    public static string Fill(string pattern, string file, string? id) => Placeholder.Replace(pattern, found => found.Value switch
    {
        "{name}" => Path.GetFileNameWithoutExtension(file),
        "{path}" => Path.ChangeExtension(file, null),
        _ => id!,
    });

    /// <summary>Whether it is a data file, a template or mdt.yaml.</summary>
    public bool IsInput(string name) => inputs.Contains(folder.PathOf(name));

    /// <summary>Why the items of a data file could not all get their documents if it held this data; null if they could.</summary>
    public string? FaultInItems(string file, JsonNode data) => (itemMappings.GetValueOrDefault(file) ?? [])
        .Select(mapping => Problem.In(() => _ = new ItemIndex(data, mapping, file), file)?.Diagnostics[0].Message)
        .FirstOrDefault(fault => fault is not null);

    private List<Target> Expand(Mapping mapping)
    {
        var glob = new Glob(mapping.Data);
        var files = Try(mapping.Data, () => glob.Files(folder));
        if (files is [] && !mapping.Creates)
        {
            Problems.Add(new Problem(ProjectFolder.Settings, [ProjectMessages.NoFiles(mapping.Data, mapping.Place)]));
        }

        var (start, skipped) = (glob.Start.Length, Glob.Covered(folder, mapping.Exclude, files ??= []));
        Sources[mapping] = files.FindAll(file => !skipped.Contains(file));
        List<Target> all = [.. Sources[mapping].SelectMany(file => Try(file, () => TargetsOf(mapping, file, file[start..].TrimStart('/'))) ?? [])];

        // An excluded file is never read, so the names of its items' documents are not known.
        Unread.UnionWith(mapping.Items is null ? [] : skipped);
        Excluded.UnionWith(skipped.Where(_ => mapping.Items is null).Select(file => TargetOf(mapping, file, file[start..].TrimStart('/'), null, null).Name));
        var pages = Glob.Covered(folder, mapping.Exclude, all.ConvertAll(target => target.Document));
        Excluded.UnionWith(all.Where(target => pages.Contains(target.Document)).Select(target => target.Name));
        return all.FindAll(target => !pages.Contains(target.Document));
    }

    private static Target TargetOf(Mapping mapping, string file, string path, string? id, string? name) =>
        new(mapping, file, id, Fill(mapping.Document, path, name), mapping.Region is null ? null : Fill(mapping.Region, path, name));

    private List<Target> TargetsOf(Mapping mapping, string file, string path)
    {
        inputs.Add(folder.PathOf(file));
        if (mapping.Items is null)
        {
            return [TargetOf(mapping, file, path, null, null)];
        }

        List<string> ids = [.. new ItemIndex(new DataFile(folder.Read(file)).Data, mapping, file).Ids];
        itemMappings[file] = [.. itemMappings.GetValueOrDefault(file) ?? [], mapping];
        var names = FileNames.Of(ids, (id, name) => IsRecorded(TargetOf(mapping, file, path, id, name)));
        return ids.ConvertAll(id => TargetOf(mapping, file, path, id, names[id]));
    }

    // A damaged record is reported by its document's sync.
    private bool IsRecorded(Target target)
    {
        var isOwn = records.Has(target.Name);
        _ = Problem.In(() => isOwn = isOwn && records.Read(target.Name).Exists(record => record.Origin == target.Origin), target.Name);
        return isOwn;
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
