using System.Text.Json.Nodes;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Views;

/// <summary>Turns the difference between a view's data before and after a sync into mutations of the stored entities.</summary>
internal sealed class MutationPlanner(ViewData view, RowReview review, SyncResult<JsonNode> page)
{
    private readonly MutationLog log = new();
    private readonly Dictionary<string, HashSet<string>> takenIds = [];
    private readonly List<(RowMeaning Row, Entity Entity)> created = [];
    private readonly HashSet<(string Type, string Id)> writtenLast = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    public List<EntityMutation> Plan()
    {
        Update(view.Owner, review.Current, page.Data.AsObject(), view.Relations.Keys);
        var lists = view.Relations.Values.Select(relation => (Relation: relation, Entities: ReadRows(relation))).ToList();
        lists.ForEach(list => Relink(list.Relation, list.Entities));
        return [.. log.Mutations.GroupBy(each => (each.Type, each.Id)).OrderBy(Turn).SelectMany(entity => entity)];
    }

    // After a failure, the next sync must still see what is left to do. A new entity comes before the links to it, and is then found
    // by its label. But one that is linked on both sides would look finished at once, so it follows the owner's list.
    // An existing entity's new link comes last, since from then on the row's empty cells would read as edits.
    private int Turn(IGrouping<(string Type, string Id), EntityMutation> entity) =>
        entity.First().Kind == MutationKind.Create ? (writtenLast.Contains(entity.Key) ? 3 : 0)
        : entity.Key == (view.Owner.Type, view.Owner.Id) ? 2
        : entity.Any(each => each.Kind == MutationKind.Add) ? 4 : 1;

    private List<Change> RowChanges(Relation relation, ChangeKind kind) =>
        [.. page.Changes.Where(change => change.Kind == kind && !change.IsHeld && DataPath.Parse(change.Path) is [var list, _] && list.Name == relation.Field)];

    // Updates and creates the entities of a list's rows, and returns them in the page's order.
    private List<Entity> ReadRows(Relation relation)
    {
        var before = review.Current[relation.Field]!.AsArray().ToDictionary(row => Links.IdOf(row)!, row => row!.AsObject());
        var additions = RowChanges(relation, ChangeKind.Added);
        List<Entity> entities = [];
        foreach (var row in page.Data[relation.Field]!.AsArray())
        {
            if (additions.Find(change => JsonNode.DeepEquals(change.NewValue, row)) is { } addition)
            {
                additions.Remove(addition);
                var meaning = new RowMeaning(relation, row);
                entities.Add(meaning.Named is [var named] ? named : Create(relation, meaning));
                Diagnostics.AddRange(before.ContainsKey(entities[^1].Id) ? [ViewMessages.LinkedAlready(addition, entities[^1].Id)] : []);
            }
            else
            {
                entities.Add(relation.Entities[Links.IdOf(row)!]);
                Update(entities[^1], before[entities[^1].Id], row!.AsObject(), []);
            }
        }

        return [.. entities.DistinctBy(entity => entity.Id)];
    }

    private Entity Create(Relation relation, RowMeaning row)
    {
        // Two lists of one type may both gain it.
        if (created.Find(each => each.Entity.Type == relation.Type.Name && each.Row.IsTwinOf(row)) is ({ } first, { } made))
        {
            Diagnostics.AddRange(JsonNode.DeepEquals(first.Cells, row.Cells) && first.Id == row.Id ? [] : [ViewMessages.TwoWays(made.Id)]);
            return made;
        }

        if (!takenIds.TryGetValue(relation.Type.Name, out var taken))
        {
            var typed = view.Relations.Keys.SelectMany(field => page.Data[field]!.AsArray()).Select(Links.IdOf).OfType<string>();
            takenIds[relation.Type.Name] = taken = new HashSet<string>(relation.Entities.Keys.Concat(typed), StringComparer.OrdinalIgnoreCase);
        }

        var entity = NewEntity.Of(relation, row, taken);
        created.Add((row, entity));
        log.Create(entity);
        if (relation is { OwnField: not null, BackField: not null })
        {
            writtenLast.Add((entity.Type, entity.Id));
        }

        return entity;
    }

    private void Update(Entity entity, JsonObject before, JsonObject after, IEnumerable<string> lists) => log.Edit(MutationKind.Update, entity, data =>
    {
        foreach (var key in after.Concat(before).Select(member => member.Key).Except(lists).Where(key => !JsonNode.DeepEquals(before[key], after[key])))
        {
            if (!JsonNode.DeepEquals(data[key], entity.Data[key]) && !JsonNode.DeepEquals(data[key], after[key]))
            {
                Diagnostics.Add(ViewMessages.TwoWays(entity.Id));
            }
            else if (after.ContainsKey(key))
            {
                data[key] = after[key]?.DeepClone();
            }
            else
            {
                data.Remove(key);
            }
        }
    });

    private void Relink(Relation relation, List<Entity> entities)
    {
        var order = entities.ConvertAll(entity => entity.Id);
        foreach (var id in relation.Ids.Except(order))
        {
            Unlink(view.Owner, relation.OwnFields, id);
            Unlink(relation.Entities[id], relation.BackFields, view.Owner.Id);
        }

        var linked = relation.Ids.ToHashSet();
        foreach (var entity in entities.Where(entity => !linked.Contains(entity.Id) || review.Linked.Contains((relation.Field, entity.Id))))
        {
            Link(relation, entity, order.TakeWhile(id => id != entity.Id));
        }

        if (RowChanges(relation, ChangeKind.Moved) is [var move, ..])
        {
            Reorder(relation, order, move);
        }
    }

    private void Unlink(Entity entity, string[] fields, string id)
    {
        foreach (var field in fields.Where(field => Links.In(log[entity][field]).Contains(id)))
        {
            log.Edit(MutationKind.Remove, entity, data => Links.Remove(data, field, id), field, id);
        }
    }

    private void Link(Relation relation, Entity entity, IEnumerable<string> above)
    {
        if (relation.OwnField is { } own)
        {
            var listed = Links.In(log[view.Owner][own]).ToHashSet();
            if (relation.IsOwnSingle && listed.Any(id => id != entity.Id))
            {
                Diagnostics.Add(ViewMessages.NoRoom(own, entity.Id));
                log.Mutations.RemoveAll(each => each.Kind == MutationKind.Create && each.After == entity.Data);
                return;
            }

            Add(view.Owner, own, relation.IsOwnSingle, entity, above.LastOrDefault(listed.Contains));
        }

        if (relation.BackFieldOf(log[entity]) is { } back && !relation.IsSpokenFor(log[entity]))
        {
            Add(entity, back, relation.IsBackSingle(log[entity]), view.Owner, Links.In(log[entity][back]).LastOrDefault());
        }
    }

    private void Add(Entity entity, string field, bool isSingle, Entity target, string? after)
    {
        if (!Links.In(log[entity][field]).Contains(target.Id))
        {
            Action<JsonObject> edit = isSingle ? data => data[field] = target.Reference() : data => Links.Insert(data, field, target.Reference(), after);
            log.Edit(MutationKind.Add, entity, edit, field, target.Id);
        }
    }

    private void Reorder(Relation relation, List<string> order, Change move)
    {
        var field = Array.Find(relation.OwnFields, name => log[view.Owner][name] is JsonArray);
        if (field is not null)
        {
            log.Edit(MutationKind.Update, view.Owner, data => Links.Arrange(data[field]!.AsArray(), order));
        }

        var listed = relation.OwnFields.SelectMany(name => Links.In(log[view.Owner][name])).Intersect(order);
        if (!listed.Union(order.Order(StringComparer.Ordinal)).SequenceEqual(order))
        {
            Diagnostics.Add(ViewMessages.OrderNotStored(move));
        }
    }
}
