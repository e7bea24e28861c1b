namespace MdTemplates.Text;

/// <summary>Stretches of a text that may overlap, and a quick test for whether any of them reaches into another.</summary>
internal sealed class Stretches
{
    private readonly List<(int Start, int End)> all = [];

    // For each stretch in order of its start, the furthest end up to it; null when some were added since.
    private int[]? reach;

    public void Add(int start, int end)
    {
        all.Add((start, end));
        reach = null;
    }

    /// <summary>Whether one starts before <paramref name="end"/> and ends after <paramref name="start"/>.</summary>
    public bool Overlap(int start, int end)
    {
        if (reach is null)
        {
            all.Sort();
            var furthest = int.MinValue;
            reach = [.. all.Select(stretch => furthest = Math.Max(furthest, stretch.End))];
        }

        return Search.First(all.Count, i => all[i].Start >= end) is > 0 and var before && reach[before - 1] > start;
    }
}
