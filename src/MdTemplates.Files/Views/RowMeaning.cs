using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Messages;

namespace MdTemplates.Files.Views;

/// <summary>Which entity a row that is new to a list stands for: an existing one, a new one, or none for certain.</summary>
internal sealed class RowMeaning
{
    private readonly Relation relation;

    public RowMeaning(Relation relation, JsonNode? row)
    {
        this.relation = relation;
        var filled = (row as JsonObject ?? []).Where(cell => cell.Value is not null && cell.Value.ToString().Length > 0);
        Cells = new JsonObject(filled.Select(cell => KeyValuePair.Create(StoredName(cell.Key, row!.AsObject()), cell.Value?.DeepClone())));
        Id = Links.IdOf(Cells);
        Cells.Remove(Links.Id);

        var labelField = Array.Find(["name", "title"], Cells.ContainsKey) ?? Cells.FirstOrDefault(cell => JsonText.IsString(cell.Value, out _)).Key;
        Label = labelField is null ? null : Links.Text(Cells[labelField]);
        Named = Id is not null && relation.Entities.TryGetValue(Id, out var entity) ? [entity] : ByLabel(labelField);
        if (Named.Count == 0 && Id is null && labelField is "name" or "title" && relation.Entities.TryGetValue(Label ?? "", out entity))
        {
            // The id was typed where the label goes.
            Named = [entity];
            Cells.Remove(labelField);
        }
    }

    /// <summary>The cells that are not blank, without the id.</summary>
    public JsonObject Cells { get; }

    public string? Id { get; }

    public string? Label { get; }

    /// <summary>The existing entities that the row may name.</summary>
    public List<Entity> Named { get; }

    /// <summary>Why the row can neither be linked nor created, if so.</summary>
    public Evidence? Doubt => Named switch
    {
        [] when Cells.Count == 0 => ViewMessages.NamesNothing,
        [] => relation.IsSpokenFor(Cells) ? ViewMessages.SpokenFor : null,
        [var one, ..] when Id is not null && Id != one.Id => ViewMessages.EditedId,
        [var one] when Differences(one).FirstOrDefault() is { } key => ViewMessages.Overwrites(one.Id, key),
        [var one] => !relation.Ids.Contains(one.Id) && relation.IsSpokenFor(one.Data) ? ViewMessages.SpokenFor : null,
        _ => ViewMessages.Ambiguous,
    };

    /// <summary>Whether both would create the same entity, or two that the next sync could not tell apart.</summary>
    public bool IsTwinOf(RowMeaning other) =>
        Named.Count + other.Named.Count == 0 && ((Id is not null && Id == other.Id) || (Label is null ? JsonNode.DeepEquals(Cells, other.Cells) : Label == other.Label));

    // In a list that was empty, the engine has no types to go by and reads all as text.
    private static bool Agrees(JsonNode? cell, JsonNode? stored) => cell is JsonObject members
        ? members.All(member => member.Value is null || member.Value.ToString().Length == 0 || Agrees(member.Value, (stored as JsonObject)?[member.Key]))
        : cell?.ToString() == stored?.ToString() || Document.SameMeaning(cell, stored);

    // A list's new item comes as "name", also where the entities go by "title".
    private string StoredName(string key, JsonObject row) =>
        key == "name" && !row.ContainsKey("title") && !AnyHas("name") && AnyHas("title") ? "title" : key;

    private bool AnyHas(string field) => relation.Entities.Values.Any(entity => entity.Data.ContainsKey(field));

    // The link's own field differs until the link is made.
    private IEnumerable<string> Differences(Entity entity) => Cells
        .Where(cell => !Agrees(cell.Value, entity.Data[cell.Key]) && !(cell.Key == relation.BackField && Links.Text(cell.Value) == relation.Owner.Id))
        .Select(cell => cell.Key);

    // A field whose values repeat, such as a status, names nothing by itself.
    private List<Entity> ByLabel(string? field)
    {
        var all = relation.Entities.Values;
        var values = all.Select(entity => field is null ? null : Links.Text(entity.Data[field])).OfType<string>().ToList();
        var identifies = field is "name" or "title" || (field is not null && values.Distinct().Count() == values.Count);
        return [.. all.Where(entity => identifies ? Agrees(Cells[field!], entity.Data[field!]) : Cells.Count > 0 && !Differences(entity).Any())];
    }
}
