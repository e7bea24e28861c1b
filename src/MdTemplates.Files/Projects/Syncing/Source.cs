using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Projects.Planning;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>A data file's data in memory, which takes the edits of all its documents before it is written once.</summary>
internal sealed class Source(DataFile file)
{
    private readonly ConcurrentDictionary<Mapping, Lazy<ItemIndex>> indexes = [];

    public JsonNode Data { get; private set; } = file.Data.DeepClone();

    public void Reset(JsonNode data)
    {
        Data = data.DeepClone();
        indexes.Clear();
    }

    /// <summary>Null when an edit of another document has removed the item.</summary>
    public JsonNode? Find(Target target) => target.Item is null ? Data : Index(target).Find(target.Item);

    public bool Identifies(Target target, JsonNode data) => target.Item is null || Index(target).Identifies(target.Item, data);

    public SyncOptions Guarding(Target target) => file.Guarding(new SyncOptions(), JsonSteps.To(Find(target)!));

    public void Replace(Target target, JsonNode data)
    {
        if (target.Item is null)
        {
            Reset(data);
            return;
        }

        Index(target).Replace(target.Item, data.DeepClone());
        foreach (var other in indexes.Keys.Where(mapping => mapping != target.Mapping))
        {
            indexes.TryRemove(other, out _);
        }
    }

    private ItemIndex Index(Target target) => indexes.GetOrAdd(target.Mapping, mapping => new(() => new ItemIndex(Data, mapping, target.Source))).Value;
}
