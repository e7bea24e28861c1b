namespace MdTemplates.Text;

/// <summary>What <see cref="Similarity"/> compares in a text, as hashes that ignore letter case.</summary>
internal sealed class Features
{
    private const int LongestName = 40;
    private const int RunLength = 3;

    public Features(string text)
    {
        foreach (var word in WordsIn(text))
        {
            for (var run = word.Start.Value; text.Length <= LongestName && run + RunLength <= word.End.Value; run++)
            {
                Runs.Add(~Hash(text.AsSpan(run, RunLength)));
            }

            Words.Add(Hash(text.AsSpan(word)));
        }
    }

    public HashSet<int> Words { get; } = [];

    /// <summary>For a text as short as a name, which has too few words to compare, its runs of letters.</summary>
    public HashSet<int> Runs { get; } = [];

    public IEnumerable<int> All => Words.Concat(Runs);

    public static IEnumerable<Range> WordsIn(string text)
    {
        for (var start = 0; start < text.Length; start++)
        {
            var end = start;
            while (end < text.Length && char.IsLetterOrDigit(text[end]) && (end == start || !TextDiff.StandsAlone(text[end])))
            {
                end++;
            }

            if (end > start)
            {
                yield return start..end;
                start = end - 1;
            }
        }
    }

    /// <summary>The share of their words that two texts have in common, from 0 to 1.</summary>
    public double Overlap(Features other) => 2.0 * Words.Count(other.Words.Contains) / Math.Max(1, Words.Count + other.Words.Count);

    // FNV-1a: the framework's hash differs from run to run, and results must not.
    private static int Hash(ReadOnlySpan<char> word)
    {
        var hash = 2166136261;
        foreach (var c in word)
        {
            hash = (hash ^ char.ToLowerInvariant(c)) * 16777619;
        }

        return (int)hash;
    }
}
