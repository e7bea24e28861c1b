namespace MdTemplates.Matching;

/// <summary>How alike an item is to each old one, by the words they share. A word that many items have counts for little.</summary>
internal sealed class Similarity
{
    // Only the rarer words suggest candidates, and only the best are scored, which keeps the search linear.
    private const int MostHolders = 16;
    private const int MostCandidates = 6;

    // A short name has too few words to compare, so its runs of three letters count as words too.
    private const int LongestName = 40;

    // Enough items to tell the common words from the rare.
    private const int MostSamples = 200;

    private readonly Dictionary<int, HashSet<int>> words = [];
    private readonly Dictionary<int, int> counts = [];
    private readonly Dictionary<int, List<int>> holders = [];

    public Similarity(IReadOnlyList<PairItem> olds, IEnumerable<int> free)
    {
        foreach (var old in free)
        {
            foreach (var word in words[old] = WordsOf(olds[old].Content))
            {
                (holders.TryGetValue(word, out var list) ? list : holders[word] = []).Add(old);
            }
        }

        var sampled = Enumerable.Range(0, olds.Count).Where(old => !words.ContainsKey(old)).Take(MostSamples).Select(old => WordsOf(olds[old].Content));
        foreach (var word in words.Values.Concat(sampled).SelectMany(set => set))
        {
            counts[word] = counts.GetValueOrDefault(word) + 1;
        }
    }

    /// <summary>Hashes of the words, whatever their case.</summary>
    public static HashSet<int> WordsOf(string text)
    {
        HashSet<int> words = [];
        for (var start = 0; start < text.Length; start++)
        {
            var end = start;
            while (end < text.Length && char.IsLetterOrDigit(text[end]) && (end == start || !TextDiff.StandsAlone(text[end])))
            {
                end++;
            }

            for (var run = start; text.Length <= LongestName && run + 3 <= end; run++)
            {
                words.Add(Hash(text.AsSpan(run, 3)));
            }

            if (end > start)
            {
                words.Add(Hash(text.AsSpan(start..end)));
                start = end - 1;
            }
        }

        return words;
    }

    public IEnumerable<int> Candidates(HashSet<int> item)
    {
        Dictionary<int, double> shared = [];
        foreach (var word in item)
        {
            foreach (var old in holders.GetValueOrDefault(word) is { Count: <= MostHolders } list ? list : [])
            {
                shared[old] = shared.GetValueOrDefault(old) + Weight(word);
            }
        }

        return shared.OrderByDescending(entry => entry.Value).Take(MostCandidates).Select(entry => entry.Key);
    }

    /// <summary>From 0 to 1.</summary>
    public double Between(int old, HashSet<int> item)
    {
        var shared = item.Where(words[old].Contains).Sum(Weight);
        return shared == 0 ? 0 : 2 * shared / (item.Sum(Weight) + words[old].Sum(Weight));
    }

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

    private double Weight(int word) => 1 / Math.Sqrt(Math.Max(1, counts.GetValueOrDefault(word)));
}
