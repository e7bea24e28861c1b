namespace MdTemplates.Files.Views;

/// <summary>Tells a label that was corrected from one that was replaced.</summary>
internal static class Labels
{
    /// <summary>The share of letter pairs that a fixed typo or a changed word leaves.</summary>
    private const double LeastShared = 0.5;

    public static bool AreAlike(string? first, string? second)
    {
        if (string.IsNullOrEmpty(first) || string.IsNullOrEmpty(second))
        {
            return false;
        }

        var (old, now) = (PairsOf(first), PairsOf(second));
        return old.IsSubsetOf(now) || now.IsSubsetOf(old) || 2.0 * old.Count(now.Contains) / (old.Count + now.Count) >= LeastShared;
    }

    private static HashSet<(char, char)> PairsOf(string label)
    {
        var text = $" {label.ToUpperInvariant()} ";
        return [.. text.Zip(text.Skip(1))];
    }
}
