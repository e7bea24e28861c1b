using System.Collections.Concurrent;

namespace MdTemplates.Files.Projects.State;

/// <summary>Today's templates and the stored ones, each compiled once.</summary>
internal sealed class TemplateStore(ProjectFolder folder, StateFolder state)
{
    private const string Stored = ".mdt/templates";

    private readonly Dictionary<string, TemplateSnapshot> current = [];
    private readonly ConcurrentDictionary<string, Lazy<TemplateSnapshot>> byId = [];

    /// <summary>The real paths of today's templates and of what they include.</summary>
    public List<string> Paths { get; } = [];

    public void Load(string name)
    {
        Paths.Add(folder.PathOf(name));
        var file = folder.Read(name);
        var snapshot = TemplateSnapshot.Of(file, path => Paths.Add(folder.PathOf(Path.Join(Path.GetDirectoryName(folder.NameOf(file.Path!)), path))));
        current[name] = snapshot;
        byId[snapshot.Id] = new Lazy<TemplateSnapshot>(snapshot);
    }

    /// <summary>Null for one that failed to load.</summary>
    public TemplateSnapshot? Current(string name) => current.GetValueOrDefault(name);

    public TemplateSnapshot Recorded(string id) => byId.GetOrAdd(id, _ => new Lazy<TemplateSnapshot>(() => Read(id))).Value;

    /// <summary>Stores today's templates, before any record names them.</summary>
    public void Save()
    {
        foreach (var snapshot in current.Values.Where(each => folder.TryRead(FileOf(each.Id)) is not { } file || Fingerprint.Of(file.Text) != each.Id))
        {
            folder.Write(FileOf(snapshot.Id), snapshot.Stored);
        }
    }

    /// <summary>Deletes the stored templates that nothing names any more.</summary>
    public void Prune()
    {
        var unused = folder.FilesIn(Stored).Except(current.Values.Select(snapshot => FileOf(snapshot.Id))).ToList();
        if (unused.Count > 0)
        {
            var named = state.RecordFiles().Select(state.Read).OfType<DocumentRecord>().Select(record => FileOf(record.Template));
            unused.Except(named).ToList().ForEach(folder.Delete);
        }
    }

    private static string FileOf(string id) => $"{Stored}/{id}.json";

    private TemplateSnapshot Read(string id) =>
        folder.TryRead(FileOf(id)) is { } file && Fingerprint.Of(file.Text) == id
            ? TemplateSnapshot.Read(state.ReadJson(FileOf(id))!)
            : throw ProjectMessages.DamagedState(FileOf(id));
}
