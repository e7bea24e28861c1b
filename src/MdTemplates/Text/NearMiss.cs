namespace MdTemplates.Text;

/// <summary>Finds the name that a mistyped one probably stands for.</summary>
internal static class NearMiss
{
    public static string? Of(string typed, IEnumerable<string> names) => names.Where(name => Math.Abs(name.Length - typed.Length) <= 2)
        .Select(name => (Name: name, Distance: Distance(typed, name)))
        .Where(match => match.Distance <= Math.Min(2, typed.Length / 3))
        .OrderBy(match => match.Distance)
        .Select(match => match.Name)
        .FirstOrDefault();

    /// <summary>Counts insertions, deletions, replacements and swaps of neighbours, whatever the case.</summary>
    public static int Distance(string first, string second)
    {
        (first, second) = (first.ToUpperInvariant(), second.ToUpperInvariant());
        var costs = new int[first.Length + 1, second.Length + 1];
        for (var i = 0; i <= first.Length; i++)
        {
            for (var j = 0; j <= second.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    costs[i, j] = i + j;
                    continue;
                }

                var isSwap = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
                var replaced = isSwap ? costs[i - 2, j - 2] + 1 : costs[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                costs[i, j] = Math.Min(replaced, Math.Min(costs[i - 1, j], costs[i, j - 1]) + 1);
            }
        }

        return costs[first.Length, second.Length];
    }
}
