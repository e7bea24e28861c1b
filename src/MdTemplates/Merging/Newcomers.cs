using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Merging;

/// <summary>The items of a current list that the original did not have, or not as they are now, to be found by what they hold.</summary>
internal sealed class Newcomers
{
    // Every item is filed under this too, for a wanted item that has no values.
    private const int Anything = 0;

    private readonly Dictionary<int, LinkedList<Entry>> holders = [];
    private readonly Dictionary<Entry, List<LinkedListNode<Entry>>> filed = [];

    public Newcomers(List<Entry> entries)
    {
        foreach (var entry in entries)
        {
            filed[entry] = [.. FactsOf(entry.Value).Select(fact => HoldersOf(fact).AddLast(entry))];
        }
    }

    /// <summary>Whether a value has all that another has. An object may have more members.</summary>
    public static bool Includes(JsonNode? whole, JsonNode? part) => part is JsonObject members && whole is JsonObject
        ? members.All(member => Includes(whole[member.Key], member.Value))
        : JsonNode.DeepEquals(whole, part);

    /// <summary>Takes out the first item that has newly come to include the value, if there is one.</summary>
    public bool Claim(JsonNode? value)
    {
        var fewest = FactsOf(value).Select(HoldersOf).MinBy(entries => entries.Count)!;
        if (fewest.FirstOrDefault(entry => Includes(entry.Value, value) && !Includes(entry.Draft?.Original, value)) is not { } same)
        {
            return false;
        }

        filed[same].ForEach(node => node.List!.Remove(node));
        return true;
    }

    // A hash of each value with its place. An item that includes another has all the other's facts.
    private static IEnumerable<int> FactsOf(JsonNode? item) => FactsOf(item, place: 0).Append(Anything);

    private static IEnumerable<int> FactsOf(JsonNode? value, int place) => value switch
    {
        null => [],
        JsonObject members => members.SelectMany(member => FactsOf(member.Value, HashCode.Combine(place, member.Key))),
        JsonArray items => items.SelectMany((item, index) => FactsOf(item, HashCode.Combine(place, index))),
        _ => [HashCode.Combine(place, HashOf(value))],
    };

    // 1.0 equals 1, but long numbers that one double stands for differ.
    private static int HashOf(JsonNode scalar) =>
        scalar.GetValueKind() != JsonValueKind.Number ? scalar.ToString().GetHashCode(StringComparison.Ordinal)
        : decimal.TryParse(scalar.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number.GetHashCode()
        : 0;

    private LinkedList<Entry> HoldersOf(int fact) => holders.TryGetValue(fact, out var entries) ? entries : holders[fact] = [];
}
