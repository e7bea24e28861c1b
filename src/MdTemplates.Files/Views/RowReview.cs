using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Merging;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Views;

/// <summary>
/// Finds, from a trial sync, the rows that are not what the engine takes them for. A row that now names another entity gets a
/// stand-in in the data, so that the real sync sees no rename; a doubtful one is vetoed.
/// </summary>
internal sealed class RowReview
{
    private readonly ViewData view;
    private readonly SyncResult<JsonNode> trial;
    private readonly Dictionary<(string Field, string? Id), Evidence> heldRows = [];
    private readonly Dictionary<int, Evidence> heldAdditions = [];
    private readonly HashSet<(string Field, string? Id)> relabelledRows = [];
    private readonly List<string> accepted;

    public RowReview(ViewData view, JsonObject original, SyncResult<JsonNode> trial, IEnumerable<string> accept)
    {
        (this.view, this.trial) = (view, trial);
        accepted = [.. accept.Select(path => DataPath.Normalize(path, view.Data))];
        Current = view.Data.DeepClone().AsObject();
        Original = original == view.Data ? null : original.DeepClone().AsObject();
        foreach (var relation in view.Relations.Values)
        {
            var rows = original[relation.Field]!.AsArray();
            var changes = trial.Changes.Select(change => (Change: change, Steps: DataPath.Parse(change.Path)))
                .Where(each => each.Steps is [var list, _, ..] && list.Name == relation.Field).ToList();
            foreach (var row in changes.Where(each => each.Steps.Count > 2).GroupBy(each => each.Steps[1].Index, each => each.Change))
            {
                ReviewEdited(relation, rows, row.Key, [.. row]);
            }

            ReviewAdded(relation, [.. changes.Where(each => each is { Steps.Count: 2, Change.Kind: ChangeKind.Added }).Select(each => each.Change)]);
        }
    }

    /// <summary>The view's data, with the stand-ins.</summary>
    public JsonObject Current { get; }

    /// <summary>The base, with the stand-ins; null when none was given.</summary>
    public JsonObject? Original { get; }

    /// <summary>The existing entities that the page links anew, whether or not the store has those links by now.</summary>
    public HashSet<(string Field, string Id)> Linked { get; } = [];

    public Evidence? Veto(Change change)
    {
        var steps = DataPath.Parse(change.Path);
        if (steps is not [{ Name: { } field }, ..] || !view.Relations.TryGetValue(field, out var relation))
        {
            return steps is [{ Name: Links.Id }] ? ViewMessages.EditedId : null;
        }

        if (steps.Count == 1)
        {
            return ViewMessages.NamesNothing;
        }

        if (steps.Count == 2 && change.Kind == ChangeKind.Added)
        {
            return heldAdditions.GetValueOrDefault(change.Span.Start) ?? new RowMeaning(relation, change.NewValue).Doubt;
        }

        steps[1].TryGet(Current[field], out var row);
        var key = (field, Links.IdOf(row));
        if (relabelledRows.Contains(key) && !accepted.Exists(path => DataPath.IsWithin(change.Path, path)))
        {
            return ViewMessages.OtherLabel;
        }

        return heldRows.GetValueOrDefault(key) ?? (steps is [_, _, { Name: Links.Id }] ? ViewMessages.EditedId : null);
    }

    private void ReviewAdded(Relation relation, List<Change> additions)
    {
        List<RowMeaning> earlier = [];
        foreach (var change in additions)
        {
            var meaning = new RowMeaning(relation, change.NewValue);
            if (meaning.Doubt is { } doubt)
            {
                // With an edited id the engine sees one row go and another come, and the one must not go alone.
                meaning.Named.Where(_ => doubt == ViewMessages.EditedId).ToList().ForEach(entity => heldRows[(relation.Field, entity.Id)] = doubt);
            }
            else if (earlier.Exists(meaning.IsTwinOf))
            {
                heldAdditions[change.Span.Start] = ViewMessages.Twin;
            }
            else if (meaning.Named is [var entity] && !change.IsHeld)
            {
                Linked.Add((relation.Field, entity.Id));
            }

            earlier.Add(meaning);
        }
    }

    private void ReviewEdited(Relation relation, JsonArray rows, int index, List<Change> changes)
    {
        var (before, edited) = (rows[index]!, rows[index]!.DeepClone().AsObject());
        var id = Links.IdOf(before)!;
        changes.ForEach(change => Edit(edited, change));

        var path = new PathStep(index).AppendTo(new PathStep(relation.Field).AppendTo(""));
        var shownKeys = trial.Fields.Select(field => field.Path).Concat(changes.Select(change => change.Path))
            .Where(each => each != path && DataPath.IsWithin(each, path)).Select(each => DataPath.Parse(each)[2].Name).ToHashSet();
        RowMeaning Shown(JsonNode row) =>
            new(relation, new JsonObject(row.AsObject().Where(cell => shownKeys.Contains(cell.Key)).Select(cell => KeyValuePair.Create(cell.Key, cell.Value?.DeepClone()))));

        var meaning = Shown(edited);
        var hasOtherId = Links.IdOf(edited) != id;
        var staysItself = meaning.Named.Count == 0 || meaning.Named.Exists(entity => entity.Id == id) || meaning.Label == Shown(before).Label;
        if (!hasOtherId && staysItself)
        {
            // The engine calls its guess exact where the row shows all fields but the id. Other pages may link to that id.
            var isPlacedOnly = !shownKeys.Contains(Links.Id)
                && changes.Exists(change => change.Evidence == Evidence.SamePosition || change.Evidence == Evidence.Exact);
            if (isPlacedOnly && !Labels.AreAlike(Shown(before).Label, meaning.Label))
            {
                relabelledRows.Add((relation.Field, id));
            }

            return;
        }

        var doubt = meaning.Named.Count == 0 || meaning.Named[0].Id == id ? ViewMessages.EditedId : meaning.Doubt;
        if (doubt is null && !hasOtherId && IsBeforeNewEntity(relation, path))
        {
            // That one may be this row renamed, so the engine's question stands.
            return;
        }

        if (doubt is null && CanStandIn(relation, rows, meaning.Named[0].Id, changes))
        {
            edited[Links.Id] = meaning.Named[0].Reference();
            StandIn(Current[relation.Field], id, edited);
            StandIn(Original?[relation.Field], id, edited);
            Linked.Add((relation.Field, meaning.Named[0].Id));
        }
        else
        {
            heldRows[(relation.Field, id)] = doubt ?? ViewMessages.Ambiguous;
        }
    }

    private bool IsBeforeNewEntity(Relation relation, string row)
    {
        var end = trial.Fields.LastOrDefault(field => DataPath.IsWithin(field.Path, row))?.Span.Start;
        var next = trial.Fields.FirstOrDefault(field => field.Span.Start > end);
        return next is not null && trial.Changes.Any(change => change.Kind == ChangeKind.Added && DataPath.IsWithin(next.Path, change.Path)
            && next.Span.Start >= change.Span.Start && next.Span.Start < change.Span.Start + change.Span.Length
            && DataPath.Parse(change.Path) is [var list, _] && list.Name == relation.Field && new RowMeaning(relation, change.NewValue).Named.Count == 0);
    }

    // That the row names an entity settles which item it is and excuses an empty cell, but no other doubt.
    private bool CanStandIn(Relation relation, JsonArray rows, string other, List<Change> changes) =>
        !rows.Any(row => Links.IdOf(row) == other) && !Linked.Contains((relation.Field, other))
        && changes.TrueForAll(change => !change.IsHeld || change.NewValue?.ToString() is null or "");

    // An earlier run may have linked the new entity, unlinked the old one, or both.
    private static void StandIn(JsonNode? list, string old, JsonObject row)
    {
        if (list is not JsonArray rows)
        {
            return;
        }

        var places = new[] { old, Links.IdOf(row) }.Select(id => rows.FirstOrDefault(each => Links.IdOf(each) == id)).OfType<JsonNode>().ToList();
        rows.Insert(places.Count > 0 ? rows.IndexOf(places[0]) : rows.Count, row.DeepClone());
        places.ForEach(place => rows.Remove(place));
    }

    // A change inside a list of the row leaves the list as it was: only scalars name an entity.
    private static void Edit(JsonObject row, Change change)
    {
        var steps = DataPath.Parse(change.Path)[2..];
        if (steps.Exists(step => step.Name is null))
        {
            return;
        }

        foreach (var step in steps[..^1])
        {
            row = row[step.Name!] as JsonObject ?? (row[step.Name!] = new JsonObject()).AsObject();
        }

        row[steps[^1].Name!] = change.NewValue?.DeepClone();
    }
}
