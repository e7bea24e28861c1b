using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Merging;
using MdTemplates.Merging.Diffing;
using MdTemplates.Syntax;

namespace MdTemplates;

/// <summary>
/// The differences between two data trees. List items are followed by id, then by content, so a moved item is one change.
/// It keeps copies of both trees.
/// </summary>
public sealed class DataDiff
{
    private readonly JsonNode? original;
    private readonly JsonNode? changed;

    private DataDiff(JsonNode? original, JsonNode? changed)
    {
        (this.original, this.changed) = (original?.DeepClone(), changed?.DeepClone());
        Changes = Run(new ApplyOptions()).Changes.ConvertAll(change => change.LabelledIn(original));
    }

    /// <summary>Each added, modified, removed or moved path, with its old and new value. The order of an object's keys is no difference.</summary>
    public IReadOnlyList<Change> Changes { get; }

    /// <summary>Compares two trees.</summary>
    public static DataDiff Between(JsonNode? original, JsonNode? changed) => new(original, changed);

    /// <summary>Compares two lists item by item, rather than field by field. An item that was edited and moved is listed twice.</summary>
    public static IReadOnlyList<EntityChange> OfEntities(JsonArray before, JsonArray after)
    {
        ArgumentNullException.ThrowIfNull(before);
        ArgumentNullException.ThrowIfNull(after);
        return [.. EntityDiff.Between(before, after)];
    }

    /// <summary>A copy of the original with the chosen changes made. With no options it equals the changed tree.</summary>
    /// <exception cref="ArgumentException">One of <see cref="ApplyOptions.Paths"/> is malformed.</exception>
    public JsonNode? Apply(ApplyOptions? options = null) => Run(options ?? new ApplyOptions()).Data;

    /// <summary>The changes as an RFC 6902 patch, whose <c>test</c> operations fail on data that has changed in the places concerned.</summary>
    public JsonArray ToJsonPatch() => new PatchWriter().Write(original, changed);

    private (JsonNode? Data, List<Change> Changes) Run(ApplyOptions options)
    {
        var paths = options.Paths?.Select(path => DataPath.Normalize(path, DataPath.Parse(path) is [var first, ..] && first.TryGet(changed, out _) ? changed : original)).ToList();
        var root = new Draft(original, exists: true);
        new DiffBinder(options with { Paths = paths }).Bind(root, changed);
        var placement = Applier.Rehearse(root, original).Placement;
        var judge = new Judge(new SyncOptions { Paths = paths });
        return (new Applier(judge, placement).Apply(root, original), judge.Changes);
    }
}
