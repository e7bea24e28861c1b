using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>The items of one collection by their ids: a field of each in a list, and the keys in an object.</summary>
internal sealed class ItemIndex
{
    private readonly JsonNode collection;
    private readonly Mapping mapping;
    private readonly Dictionary<string, int> places = [];

    public ItemIndex(JsonNode data, Mapping mapping, string file)
    {
        var found = DataPath.Parse(mapping.Items!).Aggregate((JsonNode?)data, (node, step) =>
            step.Name is null ? (node as JsonArray)?.ElementAtOrDefault(step.Index) : (node as JsonObject)?[step.Name]);
        collection = found is JsonArray or JsonObject ? found : throw ProjectMessages.BadItems(file, $"Expected a list or an object of items at '{mapping.Items}'.");
        this.mapping = mapping;
        foreach (var item in JsonText.ValuesOf(collection))
        {
            var place = places.Count;
            var id = collection is JsonObject members ? members.GetAt(place).Key : IdOf(item);
            if (id is null || item is not (JsonObject or JsonArray))
            {
                throw ProjectMessages.BadItems(file, $"Item {place + 1} is not an object with the field '{mapping.IdField}'. Add that, or name another with 'id' in mdt.yaml.");
            }

            if (!places.TryAdd(id, place))
            {
                throw ProjectMessages.BadItems(file, $"Two items have the id '{id}'. Give each its own.");
            }
        }
    }

    public IEnumerable<string> Ids => places.Keys;

    public JsonNode? Find(string id) => places.TryGetValue(id, out var place) ? collection[place] : null;

    public void Replace(string id, JsonNode item) => collection[places[id]] = item;

    public bool Identifies(string id, JsonNode item) => collection is JsonObject || IdOf(item) == id;

    private string? IdOf(JsonNode? item) => ((item as JsonObject)?[mapping.IdField] as JsonValue)?.ToString();
}
