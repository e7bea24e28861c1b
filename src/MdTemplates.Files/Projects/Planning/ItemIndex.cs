using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>A mapping's items by their ids: a field of each in a list, the keys in an object, and what its wildcards stand for.</summary>
internal sealed class ItemIndex
{
    private readonly Mapping mapping;
    private readonly string file;
    private readonly Dictionary<string, (JsonNode Parent, int Place, bool HasIdField)> places = [];

    public ItemIndex(JsonNode data, Mapping mapping, string file)
    {
        (this.mapping, this.file) = (mapping, file);
        var steps = ItemPattern.Parse(mapping.Items!);
        if (ItemPattern.IsWild(steps, data))
        {
            foreach (var (item, place, keys) in ItemPattern.Match(steps, data, IdOf))
            {
                var named = mapping.Id is null ? null : IdOf(item);
                Add(named ?? (keys.Contains(null) ? null : string.Join(' ', keys)), item, item.Parent!, place, named is not null || item.Parent is JsonArray);
            }

            return;
        }

        Collection = JsonSteps.Find(data, steps) is (JsonArray or JsonObject) and var found
            ? found
            : throw ProjectMessages.BadItems(file, $"Expected a list or an object of items at '{mapping.Items}'.");
        var members = JsonSteps.Children(Collection).Select((child, place) => (child.Step, child.Value, place));
        foreach (var (step, item, place) in members.Where(member => member.Value is not JsonValue || !Asides.IsName(member.Step.Name ?? "")))
        {
            Add(step.Name ?? IdOf(item), item, Collection, place, step.Name is null);
        }
    }

    /// <summary>Null when wildcards gather the items from several.</summary>
    public JsonNode? Collection { get; }

    public IEnumerable<string> Ids => places.Keys;

    public JsonNode? Find(string id) => places.TryGetValue(id, out var at) ? at.Parent[at.Place] : null;

    public void Replace(string id, JsonNode item) => places[id].Parent[places[id].Place] = item;

    /// <summary>Takes it out of the data, after which the index is of no more use.</summary>
    public void Remove(string id)
    {
        var (parent, place, _) = places[id];
        (parent as JsonArray)?.RemoveAt(place);
        (parent as JsonObject)?.RemoveAt(place);
    }

    public bool Identifies(string id, JsonNode item) => !places[id].HasIdField || IdOf(item) == IdOf(Find(id));

    private void Add(string? id, JsonNode? item, JsonNode parent, int place, bool hasIdField)
    {
        if (id is null || item is not (JsonObject or JsonArray))
        {
            var advice = "Add that, or name another with 'id' in mdt.yaml.";
            throw ProjectMessages.BadItems(file, $"Item {places.Count + 1} is not an object with the field '{mapping.IdField}'. {advice}");
        }

        if (!places.TryAdd(id, (parent, place, hasIdField)))
        {
            throw ProjectMessages.BadItems(file, $"Two items have the id '{id}'. Give each its own.");
        }
    }

    private string? IdOf(JsonNode? item) => ((item as JsonObject)?[mapping.IdField] as JsonValue)?.ToString();
}
