using MdTemplates.Text;

namespace MdTemplates.Files.Toml;

/// <summary>What one value adds to the new text.</summary>
/// <param name="Pairs">To stand under the nearest header above the value, or between the nearest braces.</param>
/// <param name="Headers">With their own pairs.</param>
internal sealed record TomlParts(List<TomlPiece> Pairs, List<TomlPiece> Headers)
{
    /// <summary>Joins the parts of a collection's entries, each of which has the index of the old entry that it is, or -1.</summary>
    public static TomlParts Join(List<(int Old, TomlParts Parts)> entries) => new(
        Place([.. entries.Select(entry => (entry.Old, entry.Parts.Pairs))]),
        Place([.. entries.Select(entry => (entry.Old, entry.Parts.Headers))]));

    // Entries that keep their order keep their places, however they are spread. A new or moved one goes after the one before it.
    private static List<TomlPiece> Place(List<(int Old, List<TomlPiece> Pieces)> entries)
    {
        var placed = Enumerable.Range(0, entries.Count).Where(index => entries[index].Pieces.Exists(piece => piece.Place is not null)).ToList();
        var staying = TextDiff.LongestIncreasing(placed.ConvertAll(index => entries[index].Old)).Select(index => placed[index]).ToHashSet();
        var place = staying.Count == 0 ? null : entries[staying.Min()].Pieces.Min(piece => piece.Place);
        for (var index = 0; index < entries.Count; index++)
        {
            if (staying.Contains(index))
            {
                place = entries[index].Pieces.Max(piece => piece.Place);
            }
            else
            {
                entries[index].Pieces.ForEach(piece => piece.Place = place);
            }
        }

        return [.. entries.SelectMany(entry => entry.Pieces).OrderBy(piece => piece.Place)];
    }
}
