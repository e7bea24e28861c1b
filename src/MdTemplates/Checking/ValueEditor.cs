using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Checking;

/// <summary>Makes up a small edit for each value of a sample. No text repeats another value, which a sync could rightly take for moved text.</summary>
internal sealed class ValueEditor(Showing sample)
{
    private readonly HashSet<string?> taken = [.. sample.Values.Select(value => (value.Place?.Get(sample.Data) as JsonValue)?.ToString())];
    private readonly Dictionary<string, JsonNode?> edits = [];

    /// <summary>A copy of the edited value, the same at each call; null if there is none to offer.</summary>
    public JsonNode? At(Place place)
    {
        var path = place.ToString();
        if (!edits.TryGetValue(path, out var edit))
        {
            edit = edits[path] = Edit(place.Get(sample.Data)!);
        }

        return edit?.DeepClone();
    }

    // One letter or digit is replaced, so that a date, an address or a piece of Markdown keeps its form. Failing that, one is added.
    private static IEnumerable<string> Variations(string text)
    {
        var at = Array.FindLastIndex(text.ToCharArray(), char.IsLetterOrDigit);
        if (at < 0)
        {
            return text.Length == 0 ? Enumerable.Range(1, 999).Select(number => $"edit{number}") : [];
        }

        var characters = char.IsDigit(text[at]) ? "123456789" : "xyzqkw";
        var replaced = characters.Select(character => $"{text[..at]}{character}{text[(at + 1)..]}");
        return replaced.Concat(Enumerable.Range(1, 999).Select(number => text.Insert(at + 1, $"{number}")));
    }

    private JsonNode? Edit(JsonNode value) => value.GetValueKind() switch
    {
        JsonValueKind.True => false,
        JsonValueKind.False => true,
        JsonValueKind.Number => JsonNode.Parse(Variations(value.ToString()).First(text => text != value.ToString())),
        _ => Variations(value.ToString()).FirstOrDefault(taken.Add),
    };
}
