using System.Text.Json.Nodes;

namespace MdTemplates.Files;

/// <summary>Where an <see cref="EntityView"/> finds and keeps entities. A type is named in the singular, such as <c>Post</c>.</summary>
public interface IEntityStore
{
    /// <summary>The entities of a type by their ids; none for an unknown type. The caller does not change them.</summary>
    Task<IReadOnlyDictionary<string, JsonObject>> ListAsync(string type, CancellationToken cancellationToken = default);

    /// <summary>
    /// Stores each mutation's <see cref="EntityMutation.After"/>, in one transaction or else in the order given, in which those
    /// of one entity are adjacent. Throws if an entity is no longer as in <see cref="EntityMutation.Before"/>.
    /// </summary>
    Task ApplyAsync(IReadOnlyList<EntityMutation> mutations, CancellationToken cancellationToken = default);
}
