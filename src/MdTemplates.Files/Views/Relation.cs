using System.Text.Json.Nodes;

namespace MdTemplates.Files.Views;

/// <summary>The entities that one list of a view shows, and the fields on either side that link them to the viewed entity.</summary>
internal sealed class Relation
{
    private readonly EntityType ownerType;

    /// <summary><paramref name="peers"/> are all the entities of the owner's type.</summary>
    public Relation(string field, EntityType type, IReadOnlyDictionary<string, Entity> entities, EntityType ownerType, Entity owner, IEnumerable<Entity> peers)
    {
        (Field, Type, Entities, this.ownerType, Owner) = (field, type, entities, ownerType, owner);

        // A list with a name of its own, such as "pinned", is not the relation that the other side's "tags" states.
        var isPlain = field == type.Many || field == type.One;
        OwnFields = isPlain ? [.. new[] { type.Many, type.One }.Distinct()] : [field];
        BackFields = isPlain ? [.. new[] { ownerType.Many, ownerType.One }.Distinct()] : [];

        var listed = OwnFields.SelectMany(name => Links.In(owner.Data[name])).Where(entities.ContainsKey);
        var naming = entities.Values.Where(entity => BackFields.Any(name => NamesOwner(entity, name))).Select(entity => entity.Id);
        Ids = [.. listed.Union(naming.Order(StringComparer.Ordinal))];

        // This entity's links say best where links go; then those of others; then fields that are still empty.
        (string? Own, string? Back)[] sides =
        [
            (Commonest(OwnFields, [owner], HasLinks), Commonest(BackFields, entities.Values, NamesOwner)),
            (Commonest(OwnFields, peers, HasLinks), Commonest(BackFields, entities.Values, HasLinks)),
            (Commonest(OwnFields, peers, HasField), Commonest(BackFields, entities.Values, HasField)),
            (field, null),
        ];
        (OwnField, BackField) = sides.First(side => side != (null, null));
    }

    /// <summary>The list's name in the view's data.</summary>
    public string Field { get; }

    public EntityType Type { get; }

    public Entity Owner { get; }

    /// <summary>All of the type, linked or not.</summary>
    public IReadOnlyDictionary<string, Entity> Entities { get; }

    /// <summary>The linked ones: those that the owner lists, in its order, then those that name it, by id.</summary>
    public List<string> Ids { get; }

    public string[] OwnFields { get; }

    public string[] BackFields { get; }

    /// <summary>The owner's field that takes a new link, if that side does.</summary>
    public string? OwnField { get; }

    /// <summary>The related entity's field that takes a new link, if that side does.</summary>
    public string? BackField { get; }

    public bool IsOwnSingle => OwnField is not null && IsSingle(Owner.Data[OwnField], OwnField != Type.Many && OwnField == Type.One);

    /// <summary>The field in which this related entity names the owner: the one that it has already, else the usual one.</summary>
    public string? BackFieldOf(JsonObject data) => BackField is null ? null : Array.Find(BackFields, name => data[name] is JsonArray) ?? BackField;

    public bool IsBackSingle(JsonObject data) => BackFieldOf(data) is { } name && IsSingle(data[name], name != ownerType.Many);

    /// <summary>Whether linking the entity would take it away from another owner.</summary>
    public bool IsSpokenFor(JsonObject data) => IsBackSingle(data) && Links.In(data[BackFieldOf(data)!]).Any(id => id != Owner.Id);

    private static bool IsSingle(JsonNode? value, bool hasSingularName) => hasSingularName && value is not JsonArray;

    private static bool HasLinks(Entity entity, string field) => Links.In(entity.Data[field]).Any();

    private static bool HasField(Entity entity, string field) => entity.Data.ContainsKey(field);

    private static string? Commonest(string[] fields, IEnumerable<Entity> entities, Func<Entity, string, bool> uses) =>
        fields.Where(field => entities.Any(entity => uses(entity, field))).MaxBy(field => entities.Count(entity => uses(entity, field)));

    private bool NamesOwner(Entity entity, string field) => Links.In(entity.Data[field]).Contains(Owner.Id);
}
