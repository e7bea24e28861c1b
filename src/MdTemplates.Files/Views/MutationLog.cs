using System.Text.Json.Nodes;

namespace MdTemplates.Files.Views;

/// <summary>Collects mutations, each of which starts from what the earlier ones made of its entity.</summary>
internal sealed class MutationLog
{
    private readonly Dictionary<(string Type, string Id), JsonObject> latest = [];

    public List<EntityMutation> Mutations { get; } = [];

    /// <summary>Not to be changed.</summary>
    public JsonObject this[Entity entity] => latest.GetValueOrDefault((entity.Type, entity.Id), entity.Data);

    public void Create(Entity entity) => Mutations.Add(new EntityMutation(MutationKind.Create, entity.Type, entity.Id, null, entity.Data));

    /// <summary>Notes the edit unless it changes nothing.</summary>
    public void Edit(MutationKind kind, Entity entity, Action<JsonObject> edit, string? field = null, string? target = null)
    {
        var after = this[entity].DeepClone().AsObject();
        edit(after);
        if (!JsonNode.DeepEquals(this[entity], after))
        {
            Mutations.Add(new EntityMutation(kind, entity.Type, entity.Id, this[entity], after) { Field = field, Target = target });
            latest[(entity.Type, entity.Id)] = after;
        }
    }
}
