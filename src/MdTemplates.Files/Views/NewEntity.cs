using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Files.Views;

/// <summary>Makes the entity for a row that names none, like the others of its type.</summary>
internal static class NewEntity
{
    /// <summary>The new id joins those <paramref name="taken"/>.</summary>
    public static Entity Of(Relation relation, RowMeaning row, HashSet<string> taken)
    {
        var id = row.Id ?? Slug.Of(row.Label ?? "", relation.Type.One.ToLowerInvariant(), taken.Contains);
        taken.Add(id);

        var siblings = relation.Entities.Values.Select(entity => entity.Data).ToList();
        var data = new JsonObject();
        foreach (var key in (string[])["$context", "$type"])
        {
            if (siblings.FirstOrDefault()?[key] is { } value && siblings.TrueForAll(sibling => JsonNode.DeepEquals(sibling[key], value)))
            {
                data[key] = value.DeepClone();
            }
        }

        foreach (var (key, cell) in row.Cells)
        {
            data[key] = Typed(cell!, siblings.Select(sibling => sibling[key]).FirstOrDefault(value => value is not null));
        }

        return new Entity(relation.Type.Name, id, data);
    }

    // The engine takes types from the linked entities only, and there may be none.
    private static JsonNode Typed(JsonNode cell, JsonNode? example) => (JsonText.IsString(cell, out var text) ? example?.GetValueKind() : null) switch
    {
        JsonValueKind.True or JsonValueKind.False when bool.TryParse(text, out var flag) => flag,
        JsonValueKind.Number when decimal.TryParse(text, CultureInfo.InvariantCulture, out var number) && JsonValue.Create(number).ToJsonString() == text => number,
        _ => cell.DeepClone(),
    };
}
