using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Builtins;
using MdTemplates.Files.Json;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Merging;

namespace MdTemplates.Files.Projects.State;

/// <summary>Today's templates and the stored ones, each compiled once. None is ever deleted, since another branch may have records that name it.</summary>
internal sealed class TemplateStore(ProjectFolder folder)
{
    private const string Stored = ".mdt/templates";

    private readonly Dictionary<Mapping, TemplateSnapshot> current = [];
    private readonly Dictionary<(string Name, string Functions, CultureInfo? Culture), TemplateSnapshot> loaded = [];
    private readonly ConcurrentDictionary<string, Lazy<TemplateSnapshot>> byId = [];

    /// <summary>The real paths of today's templates and of what they include.</summary>
    public List<string> Paths { get; } = [];

    /// <summary>Loads a mapping's template, to render in a culture.</summary>
    public void Load(Mapping mapping, CultureInfo? culture)
    {
        var (name, functions) = (mapping.Template, mapping.PassThrough);
        var key = (name, string.Join(' ', functions), culture);
        if (!loaded.TryGetValue(key, out var snapshot))
        {
            loaded[key] = snapshot = (BuiltinTemplates.IsNamedBy(name) ? TemplateSnapshot.OfBuiltin(name) : LoadFile(name, functions)).RenderingIn(culture);
        }

        current[mapping] = snapshot;
        byId[snapshot.Id] = new Lazy<TemplateSnapshot>(snapshot);
    }

    /// <summary>Null for one that failed to load.</summary>
    public TemplateSnapshot? Current(Mapping mapping) => current.GetValueOrDefault(mapping);

    public TemplateSnapshot Recorded(string id) => byId.GetOrAdd(id, _ => new Lazy<TemplateSnapshot>(() => Read(id))).Value;

    /// <summary>Null for one that is missing or damaged.</summary>
    public TemplateSnapshot? TryRecorded(string id)
    {
        TemplateSnapshot? found = null;
        _ = Problem.In(() => found = Recorded(id), id);
        return found;
    }

    /// <summary>The template with the changes of both sides, as a page that git merged may have them. Null if there is no such template.</summary>
    public string? Merged(string fork, string ours, string theirs)
    {
        if (fork == ours || fork == theirs || new[] { fork, ours, theirs }.Select(TryRecorded).ToList() is not [{ } old, { } first, { } second])
        {
            return null;
        }

        TemplateSnapshot? merged = null;
        if (TextMerge.Merge(old.Stored, first.Stored, second.Stored) is { } text)
        {
            _ = Problem.In(() => merged = JsonParser.Parse(text, ours) is JsonObject json ? TemplateSnapshot.Read(json) : null, ours);
        }

        return merged is null ? null : byId.GetOrAdd(merged.Id, new Lazy<TemplateSnapshot>(merged)).Value.Id;
    }

    /// <summary>Stores today's templates, before any record names them.</summary>
    public void Save() => loaded.Values.ToList().ForEach(Save);

    public void Save(TemplateSnapshot snapshot)
    {
        if (folder.TryRead(FileOf(snapshot.Id)) is not { } file || Fingerprint.Of(file.Text) != snapshot.Id)
        {
            folder.Write(FileOf(snapshot.Id), snapshot.Stored);
        }
    }

    private static string FileOf(string id) => $"{Stored}/{id}.json";

    private TemplateSnapshot LoadFile(string name, IEnumerable<string> passThrough)
    {
        Paths.Add(folder.PathOf(name));
        var file = folder.Read(name);
        var beside = Path.GetDirectoryName(folder.NameOf(file.Path!));
        return TemplateSnapshot.Of(file, passThrough, path => Paths.Add(folder.PathOf(Path.Join(beside, path))));
    }

    private TemplateSnapshot Read(string id)
    {
        var text = folder.TryRead(FileOf(id))?.Text ?? "";
        return Fingerprint.Of(text) == id
            ? TemplateSnapshot.Read(StateFolder.ReadJson(folder, FileOf(id))!)
            : throw ProjectMessages.DamagedState(FileOf(id), text);
    }
}
