using System.Text.Json.Nodes;
using MdTemplates.Components;
using MdTemplates.Data;
using MdTemplates.Messages;

namespace MdTemplates.Files.Views;

/// <summary>What a view's template gets: the viewed entity, with the related entities in the place of their ids.</summary>
internal sealed record ViewData(Entity Owner, IReadOnlyDictionary<string, Relation> Relations, JsonObject Data)
{
    public static async Task<ViewData> ReadAsync(IEntityStore store, EntityType type, string id, IReadOnlyList<EntityUse> uses, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(id);
        Dictionary<string, Dictionary<string, Entity>> byType = [];
        foreach (var name in uses.Select(use => EntityType.Of(use.Type).Name).Prepend(type.Name).Distinct())
        {
            var stored = await store.ListAsync(name, cancellation).ConfigureAwait(false);
            byType[name] = stored.ToDictionary(each => each.Key, each => new Entity(name, each.Key, each.Value));
        }

        var peers = byType[type.Name];
        var owner = peers.GetValueOrDefault(id) ?? throw new KeyNotFoundException($"There is no {type.Name} with the id {Quote.Of(id.AsSpan())}. An id is an entity's $id, or else its file's name without the extension.");
        var data = owner.Row();
        Dictionary<string, Relation> relations = [];
        foreach (var use in uses)
        {
            if (FieldOf(use, owner.Data) is { } field && !relations.ContainsKey(field))
            {
                var related = EntityType.Of(use.Type);
                var relation = relations[field] = new Relation(field, related, byType[related.Name], type, owner, peers.Values);
                data[field] = new JsonArray([.. relation.Ids.Select(each => relation.Entities[each].Row())]);
            }
        }

        return new ViewData(owner, relations, data);
    }

    /// <summary>The data that a page was rendered from; the current data if none is given.</summary>
    public JsonObject Checked(object? original) => original switch
    {
        null => Data,
        JsonObject data when data.ContainsKey(NextBase.Stale) =>
            throw new ArgumentException("The page was saved, and this base no longer fits it. Render the page and its base again, and repeat any later edits there."),
        JsonObject data when Links.IdOf(data) == Owner.Id && Relations.Keys.All(field => data[field] is JsonArray rows && rows.All(row => Links.IdOf(row) is not null)) => data,
        _ => throw new ArgumentException($"The base is not this view's data for {Quote.Of(Owner.Id.AsSpan())}. Give the data that was rendered with the page."),
    };

    // A nested list, or one that holds objects and not ids, is the entity's own data.
    private static string? FieldOf(EntityUse use, JsonObject owner)
    {
        if (use.Field is not { Root: null } path || path.Steps.Skip(path.HasAliasFor(owner) ? 1 : 0).ToList() is not [{ Name: { } field }])
        {
            return null;
        }

        return owner[field] is JsonObject || JsonText.ValuesOf(owner[field]).Any(item => item is JsonObject or JsonArray) ? null : field;
    }
}
