using System.Numerics;

namespace MdTemplates.Text;

/// <summary>The differences between two texts' lines, placed where git places them. Among repeated lines the place decides what a merge gives.</summary>
internal static class LineDiff
{
    // These three are git's: any other value would pair other lines.
    private const int AlwaysCommon = 1024;
    private const int LongestLook = 100;
    private const int NewLinesPerCommonLine = 3;

    private enum Partners
    {
        None,
        Few,
        Many,
    }

    public static List<Hunk> Hunks(string[] oldLines, string[] newLines)
    {
        Dictionary<string, int> ids = [];
        int IdOf(string line) => ids.TryGetValue(line, out var id) ? id : ids[line] = ids.Count;

        var (olds, news) = (Array.ConvertAll(oldLines, IdOf), Array.ConvertAll(newLines, IdOf));
        var middle = new Hunk(0, olds.Length, 0, news.Length).Trimmed(olds, news);
        var (removed, added) = (new ChangedLines(olds), new ChangedLines(news));
        var oldPlaces = SetAside(removed, middle.OldStart, PartnersOf(olds, middle.OldStart..middle.OldEnd, news, ids.Count));
        var newPlaces = SetAside(added, middle.NewStart, PartnersOf(news, middle.NewStart..middle.NewEnd, olds, ids.Count));
        foreach (var hunk in ShortestEdit.Between([.. oldPlaces.Select(line => olds[line])], [.. newPlaces.Select(line => news[line])]))
        {
            oldPlaces[hunk.OldStart..hunk.OldEnd].ForEach(removed.Mark);
            newPlaces[hunk.NewStart..hunk.NewEnd].ForEach(added.Mark);
        }

        removed.Slide(added);
        added.Slide(removed);
        return removed.HunksTo(added);
    }

    private static Partners[] PartnersOf(int[] lines, Range range, int[] others, int idCount)
    {
        var counts = new int[idCount];
        Array.ForEach(others, id => counts[id]++);
        var roughRoot = 2 << (BitOperations.Log2((uint)lines.Length) / 2);
        var many = Math.Min(roughRoot, AlwaysCommon);
        return Array.ConvertAll(lines[range], id => counts[id] == 0 ? Partners.None : counts[id] < many ? Partners.Few : Partners.Many);
    }

    // Marks the lines that have no partner worth looking for, and returns the places of the others.
    private static List<int> SetAside(ChangedLines lines, int start, Partners[] partners)
    {
        List<int> places = [];
        for (var i = 0; i < partners.Length; i++)
        {
            if (partners[i] == Partners.None || (partners[i] == Partners.Many && IsAmidNewLines(partners, i)))
            {
                lines.Mark(start + i);
            }
            else
            {
                places.Add(start + i);
            }
        }

        return places;
    }

    // A blank line inside a rewritten passage belongs to that passage.
    private static bool IsAmidNewLines(Partners[] partners, int line)
    {
        var (before, after) = (Look(partners, line, -1), Look(partners, line, 1));
        return before.New > 0 && after.New > 0 && before.New + after.New > (before.Common + after.Common) * NewLinesPerCommonLine;
    }

    private static (int New, int Common) Look(Partners[] partners, int line, int direction)
    {
        var (fresh, common) = (0, 0);
        for (var at = line; (uint)at < partners.Length && Math.Abs(at - line) <= LongestLook && partners[at] != Partners.Few; at += direction)
        {
            (fresh, common) = partners[at] == Partners.None ? (fresh + 1, common) : (fresh, common + 1);
        }

        return (fresh, common);
    }
}
