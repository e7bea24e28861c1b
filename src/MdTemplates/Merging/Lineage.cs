using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;

namespace MdTemplates.Merging;

/// <summary>Where each member and item of a sync's result was in the current data.</summary>
internal sealed class Lineage(JsonNode? current, Placement placement)
{
    private readonly Dictionary<JsonNode, Dictionary<PathStep, (PathStep? Old, Draft? Draft)>> collections = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Draft, JsonNode> removed = [];

    public JsonNode? Current => current;

    /// <summary>Notes a collection of the result, with the old place and the draft of each of its entries.</summary>
    public void Note(JsonNode collection, IEnumerable<(PathStep? Old, Draft? Draft)> entries) =>
        collections[collection] = JsonSteps.Children(collection).Zip(entries).ToDictionary(pair => pair.First.Step, pair => pair.Second);

    public void NoteRemoved(Draft draft, JsonNode? value)
    {
        if (value is not null && value.Root == current)
        {
            removed[draft] = value;
        }
    }

    /// <summary>An entry's place in the same collection before; null for one that is new to it.</summary>
    public PathStep? OldPlace(JsonNode? collection, PathStep step) =>
        collection is not null && collections.TryGetValue(collection, out var entries) && entries.TryGetValue(step, out var entry) ? entry.Old : step;

    /// <summary>A new entry's place as its change gives it: that of an added item counts the held ones too.</summary>
    public PathStep NewPlace(JsonNode? collection, PathStep step) =>
        collection is JsonArray && DraftOf(collection, step) is { } item ? placement.StepOf(item) : step;

    /// <summary>For an entry that left another collection for this one, its node in the current data.</summary>
    public JsonNode? Source(JsonNode? collection, PathStep step) => DraftOf(collection, step)?.Seed is { } seed ? Departed(seed) : null;

    /// <summary>A name for a place in the result that stays the same wherever its item has moved.</summary>
    public string Identify(JsonNode? result, IEnumerable<PathStep> steps)
    {
        var path = "";
        foreach (var step in steps)
        {
            path = OldPlace(result, step) is { } old ? old.AppendTo(path)
                : Source(result, step) is { } source ? JsonSteps.Spell(JsonSteps.To(source))
                : DraftOf(result, step) is { Addition: not null } added ? $"{path}+{placement.PathOf(added)}"
                : step.AppendTo(path);
            step.TryGet(result, out result);
        }

        return path;
    }

    private Draft? DraftOf(JsonNode? collection, PathStep step) =>
        collection is null ? null : collections.GetValueOrDefault(collection)?.GetValueOrDefault(step).Draft;

    // It was removed itself, or with an item that it was in.
    private JsonNode? Departed(Draft draft) =>
        removed.GetValueOrDefault(draft) ?? (draft.Parent is { } parent && Departed(parent) is { } owner ? JsonSteps.Find(owner, [draft.Step]) : null);
}
