namespace MdTemplates.Text;

/// <summary>Counts by key, as .NET 8 cannot.</summary>
internal static class Tallies
{
    public static Dictionary<string, int> Tally<T>(this IEnumerable<T> items, Func<T, string> keyOf)
    {
        Dictionary<string, int> counts = [];
        foreach (var key in items.Select(keyOf))
        {
            counts[key] = counts.GetValueOrDefault(key) + 1;
        }

        return counts;
    }
}
