using System.Text.Json.Nodes;
using MdTemplates.Binding;

namespace MdTemplates.Merging;

/// <summary>An item that the data put in an old one's place, under the same new key as the page did. It never gets the old one's hidden fields.</summary>
internal static class Successor
{
    /// <summary>Its entry, and its value with the page's edits and nothing else of the old item; null if the data has none.</summary>
    /// <param name="old">The old item's draft.</param>
    /// <param name="wanted">The old item with the page's edits.</param>
    /// <param name="guessed">The entry that may be the old item.</param>
    /// <param name="unfamiliar">The entries that the original did not have.</param>
    public static (Entry Entry, JsonNode Edited)? Find(Draft old, JsonNode? wanted, Entry? guessed, List<Entry> unfamiliar)
    {
        var edited = old.Children.Where(member => member.HasEdits).Select(member => member.Step.Name).OfType<string>().ToList();
        if (!old.HasOtherKey || wanted is not JsonObject members || edited is not [var key, ..])
        {
            return null;
        }

        // A key is shown first, so the first edit is the key's.
        bool HasKey(Entry each) => each.Value is JsonObject item && JsonNode.DeepEquals(item[key], members[key]);
        if ((guessed is not null && HasKey(guessed) ? guessed : unfamiliar.Find(each => each.Draft is null && HasKey(each))) is not { } entry)
        {
            return null;
        }

        var value = entry.Value!.DeepClone();
        edited.ForEach(name => value[name] = members[name]?.DeepClone());
        entry.Draft = old;
        return (entry, value);
    }
}
