using System.Text.Json.Nodes;

namespace MdTemplates;

/// <summary>What became of one item between two lists.</summary>
public sealed record EntityChange
{
    internal EntityChange(ChangeKind kind, string? id) => (Kind, Id) = (kind, id);

    /// <summary>Added, removed, modified or moved.</summary>
    public ChangeKind Kind { get; }

    /// <summary>The item's <c>$id</c>, <c>@id</c>, <c>id</c>, <c>_id</c> or <c>uuid</c>, if it has one.</summary>
    public string? Id { get; }

    /// <summary>The item as it was; null when it was added.</summary>
    public JsonNode? OldValue { get; internal init; }

    /// <summary>The item as it is; null when it was removed.</summary>
    public JsonNode? NewValue { get; internal init; }

    /// <summary>Its index in the first list; null when it was added.</summary>
    public int? OldIndex { get; internal init; }

    /// <summary>Its index in the second list; null when it was removed.</summary>
    public int? NewIndex { get; internal init; }
}
