using System.Text.Json.Nodes;

namespace MdTemplates.Files;

/// <summary>One change to one stored entity. A link that is kept on both sides takes two.</summary>
public sealed record EntityMutation
{
    internal EntityMutation(MutationKind kind, string type, string id, JsonObject? before, JsonObject after) =>
        (Kind, Type, Id, Before, After) = (kind, type, id, before, after);

    /// <summary>What happens to the entity.</summary>
    public MutationKind Kind { get; }

    /// <summary>The entity's type, such as <c>Post</c>.</summary>
    public string Type { get; }

    /// <summary>The entity's id.</summary>
    public string Id { get; }

    /// <summary>For a link, the entity's field that holds it.</summary>
    public string? Field { get; internal init; }

    /// <summary>For a link, the id at its other end.</summary>
    public string? Target { get; internal init; }

    /// <summary>The whole entity as the store and any earlier mutations left it; null for a new one.</summary>
    public JsonObject? Before { get; }

    /// <summary>The whole entity with this change.</summary>
    public JsonObject After { get; }
}
