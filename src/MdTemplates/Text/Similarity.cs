namespace MdTemplates.Text;

/// <summary>How alike an item is to each old one, by the words they share. A word that many items have counts for little.</summary>
internal sealed class Similarity
{
    // Only the rarer words suggest candidates, and only the best are scored, which keeps the search linear.
    private const int MostHolders = 16;
    private const int MostCandidates = 6;

    // Enough items to tell the common words from the rare.
    private const int MostSamples = 200;

    private readonly Dictionary<int, Features> features = [];
    private readonly Dictionary<int, int> counts = [];
    private readonly Dictionary<int, List<int>> holders = [];

    public Similarity(IReadOnlyList<PairItem> olds, IEnumerable<int> free)
    {
        foreach (var old in free)
        {
            foreach (var feature in (features[old] = new Features(olds[old].Content)).All)
            {
                (holders.TryGetValue(feature, out var list) ? list : holders[feature] = []).Add(old);
            }
        }

        var sampled = Enumerable.Range(0, olds.Count).Where(old => !features.ContainsKey(old)).Take(MostSamples).Select(old => new Features(olds[old].Content));
        foreach (var feature in features.Values.Concat(sampled).SelectMany(item => item.All))
        {
            counts[feature] = counts.GetValueOrDefault(feature) + 1;
        }
    }

    public IEnumerable<int> Candidates(Features item)
    {
        Dictionary<int, double> shared = [];
        foreach (var feature in item.All)
        {
            foreach (var old in holders.GetValueOrDefault(feature) is { Count: <= MostHolders } list ? list : [])
            {
                shared[old] = shared.GetValueOrDefault(old) + Weight(feature);
            }
        }

        return shared.OrderByDescending(entry => entry.Value).Take(MostCandidates).Select(entry => entry.Key);
    }

    /// <summary>From 0 to 1.</summary>
    public double Between(int old, Features item) => Math.Max(Dice(features[old].Words, item.Words), Dice(features[old].Runs, item.Runs));

    /// <summary>Whether the item has a word, or a part of a name, that only this old item had.</summary>
    public bool SharesOwnFeature(int old, Features item) =>
        item.Words.Where(features[old].Words.Contains).Concat(item.Runs.Where(features[old].Runs.Contains)).Any(feature => counts[feature] == 1);

    private double Dice(HashSet<int> first, HashSet<int> second) =>
        second.Where(first.Contains).Sum(Weight) is > 0 and var shared ? 2 * shared / (first.Sum(Weight) + second.Sum(Weight)) : 0;

    private double Weight(int feature) => 1 / Math.Sqrt(Math.Max(1, counts.GetValueOrDefault(feature)));
}
