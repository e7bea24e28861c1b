using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;

namespace MdTemplates.Merging;

/// <summary>A member or an item of a collection that is being rearranged.</summary>
internal sealed class Entry(PathStep step, JsonNode? value)
{
    public PathStep Step { get; set; } = step;

    /// <summary>Its place in the current collection; null when it is new there.</summary>
    public PathStep? OldStep { get; init; }

    /// <summary>Rises along the collection. Added items, which never move, have none.</summary>
    public int Rank { get; set; }

    /// <summary>Its index in the list that the page was rendered from; negative if that lacked it.</summary>
    public int BaseIndex { get; set; } = -1;

    public JsonNode? Value { get; set; } = value;

    public Draft? Draft { get; set; }

    /// <summary>Only its position says that it is the draft's item.</summary>
    public bool IsGuessed { get; set; }

    /// <summary>The value as a new collection can take it: one that still has a parent is the caller's, and is copied.</summary>
    public static JsonNode? Detached(JsonNode? value) => value?.Parent is null ? value : value.DeepClone();
}
