namespace MdTemplates.Text;

/// <summary>Finds which old item each new item is: by id, then equal content, then key, then similarity, then position.</summary>
internal sealed class Pairing
{
    /// <summary>An item this similar is mostly its partner.</summary>
    public const double MostlyTheSame = 0.6;

    // An item that shares half its weighted words with an old one is that one, wherever it stands.
    private const double LeastScore = 0.5;

    // In the same place, a quarter is enough.
    private const double SamePlace = 0.25;

    // So much of its text unchanged, letter for letter, leaves no doubt.
    private const double NearlyTheSame = 0.8;

    // Two candidates this close cannot be told apart.
    private const double Margin = 0.05;

    private readonly IReadOnlyList<PairItem> olds;
    private readonly IReadOnlyList<PairItem> news;
    private readonly Pair[] pairs;
    private readonly bool[] taken;
    private Recognition? recognition;

    private Pairing(IReadOnlyList<PairItem> olds, IReadOnlyList<PairItem> news)
    {
        (this.olds, this.news) = (olds, news);
        pairs = new Pair[news.Count];
        taken = new bool[olds.Count];
        Array.Fill(pairs, Pair.None);
    }

    private IEnumerable<int> FreeOlds => Enumerable.Range(0, olds.Count).Where(old => !taken[old]);

    private IEnumerable<int> FreeNews => Enumerable.Range(0, news.Count).Where(item => pairs[item].Old < 0);

    private bool HasChoices => FreeOlds.Any() && FreeNews.Any();

    /// <summary>The partner of each new item.</summary>
    /// <param name="olds">The old items.</param>
    /// <param name="news">The new items.</param>
    /// <param name="keyOf">Gives the key of items that have fields, if it comes to that. Blocks and lines have none.</param>
    public static Pair[] Of(IReadOnlyList<PairItem> olds, IReadOnlyList<PairItem> news, Func<ItemKey>? keyOf = null)
    {
        var pairing = new Pairing(olds, news);
        pairing.UniqueBy(item => item.Id).ForEach(pair => pairing.Join(pair.New, new Pair(pair.Old, PairBasis.Id)));
        pairing.ByContent();
        if (pairing.HasChoices && keyOf?.Invoke() is { Fields.Count: > 0 } key)
        {
            pairing.ByKey(key);
        }
        else if (pairing.HasChoices && !pairing.IsOneSmallEdit())
        {
            pairing.BySimilarity();
            pairing.ByPosition();
        }

        return pairing.pairs;
    }

    private void Join(int item, Pair pair) => (pairs[item], taken[pair.Old]) = (pair, true);

    private bool TryJoinEqual(int old, int item)
    {
        var isEqual = (uint)old < olds.Count && (uint)item < news.Count && !taken[old] && pairs[item].Old < 0 && olds[old].Content == news[item].Content;
        if (isEqual)
        {
            Join(item, new Pair(old, PairBasis.Equal));
        }

        return isEqual;
    }

    // The free items whose key occurs once on each side.
    private List<(int Old, int New)> UniqueBy(Func<PairItem, string?> keyOf, bool amongAll = false)
    {
        if (!FreeNews.Any(item => keyOf(news[item]) is not null))
        {
            return [];
        }

        Dictionary<string, int> Places(IReadOnlyList<PairItem> items, IEnumerable<int> indexes)
        {
            Dictionary<string, int> places = [];
            foreach (var index in amongAll ? Enumerable.Range(0, items.Count) : indexes)
            {
                if (keyOf(items[index]) is { Length: > 0 } key)
                {
                    places[key] = places.ContainsKey(key) ? -1 : index;
                }
            }

            return places;
        }

        var old = Places(olds, FreeOlds);
        return old.Count == 0 ? [] : [.. Places(news, FreeNews).Select(item => (Old: old.GetValueOrDefault(item.Key, -1), New: item.Value))
            .Where(pair => pair is ( >= 0, >= 0) && !taken[pair.Old] && pairs[pair.New].Old < 0)];
    }

    // Equal items at the two ends, then unique ones, then their equal neighbours, then the remaining twins in order.
    private void ByContent()
    {
        for (var i = 0; TryJoinEqual(i, i); i++)
        {
        }

        for (var i = 1; TryJoinEqual(olds.Count - i, news.Count - i); i++)
        {
        }

        UniqueBy(item => item.Content).ForEach(pair => TryJoinEqual(pair.Old, pair.New));
        for (var item = 1; item < news.Count; item++)
        {
            if (pairs[item - 1].Old >= 0)
            {
                TryJoinEqual(pairs[item - 1].Old + 1, item);
            }
        }

        for (var item = news.Count - 2; item >= 0; item--)
        {
            if (pairs[item + 1].Old >= 0)
            {
                TryJoinEqual(pairs[item + 1].Old - 1, item);
            }
        }

        var twins = FreeOlds.GroupBy(old => olds[old].Content).ToDictionary(group => group.Key, group => new Queue<int>(group));
        foreach (var item in FreeNews)
        {
            if (twins.TryGetValue(news[item].Content, out var queue) && queue.TryDequeue(out var old))
            {
                TryJoinEqual(old, item);
            }
        }
    }

    // The commonest case needs no weighing of words: one item differs, in its own place, and only in a part of its middle.
    private bool IsOneSmallEdit()
    {
        if (FreeOlds.Take(2).ToList() is not [var old] || FreeNews.Take(2).ToList() is not [var item] || old != item || olds[old].Kind != news[item].Kind)
        {
            return false;
        }

        var (before, after) = (olds[old].Content, news[item].Content);
        var start = before.AsSpan().CommonPrefixLength(after);
        var end = 0;
        while (start + end < Math.Min(before.Length, after.Length) && before[^(end + 1)] == after[^(end + 1)])
        {
            end++;
        }

        var alike = (double)(start + end) / Math.Max(before.Length, after.Length);
        var isKnown = alike >= NearlyTheSame;
        if (isKnown)
        {
            Join(item, new Pair(old, PairBasis.Similar, PairCertainty.Recognised, alike));
        }

        return isKnown;
    }

    // The same key or the same prose says which item it is, unless they point to different items.
    private void ByKey(ItemKey key)
    {
        var keyed = UniqueBy(item => item.TextOf(key.Fields), amongAll: true);
        var texts = key.Shown.SelectMany(name => UniqueBy(item => FieldWords.IsFreeText(item[name]) ? item[name] : null, amongAll: true)).ToList();
        var hinted = key.Hint is { } hint ? UniqueBy(item => item[hint], amongAll: true) : [];
        var proven = texts.ToHashSet();
        var prose = key.IsDeclared
            ? []
            : key.Shown.SelectMany(name => UniqueBy(item => FieldWords.IsProse(item[name]) ? item[name] : null, amongAll: true)).ToList();
        var gaps = key is { FollowsNumber: true, IsAcrossLists: false } ? Gaps(forwards: true) : null;
        foreach (var (old, item) in keyed.Concat(prose).Where(pair => !taken[pair.Old] && pairs[pair.New].Old < 0))
        {
            var isRenumberedElsewhere = gaps?[item].Holds(old) == false && olds[old][key.Shown[0]] != news[item][key.Shown[0]];
            var isSure = olds[old].Id == news[item].Id && (!isRenumberedElsewhere || proven.Contains((old, item)));
            var alike = key.IsAcrossLists ? new Features(olds[old].Content).Overlap(new Features(news[item].Content)) : 0;
            Join(item, new Pair(old, PairBasis.Similar, isSure ? PairCertainty.Recognised : PairCertainty.Guess, alike));
        }

        if (HasChoices)
        {
            recognition = new Recognition(olds, key);
            BySimilarity();
            ByPosition();
        }

        DoubtDisputed(key.IsDeclared ? [.. keyed.Select(pair => pair.New)] : [], [.. keyed], proven, hinted);
        DoubtHeirs(key, keyed);
    }

    // An item that now shows the rest of one that is gone may be that one, under the key of the one that was really deleted.
    private void DoubtHeirs(ItemKey key, List<(int Old, int New)> keyed)
    {
        List<string> rest = key.IsDeclared ? [] : [.. key.Shown.Except(key.Fields)];
        var recognised = pairs.Where(pair => pair.Certainty != PairCertainty.Guess).Select(pair => pair.Old).ToHashSet();
        var gone = Enumerable.Range(0, olds.Count)
            .Where(old => !recognised.Contains(old) && rest.Exists(name => olds[old][name] is not ("" or "true" or "false")))
            .ToLookup(old => olds[old].TextOf(rest));
        foreach (var (old, item) in keyed.Where(pair => gone.Count > 0 && pairs[pair.New].Old == pair.Old))
        {
            if (news[item].TextOf(rest) is var text && text != olds[old].TextOf(rest) && gone.Contains(text))
            {
                pairs[item] = pairs[item] with { Certainty = PairCertainty.Guess, Rival = gone[text].First() };
            }
        }
    }

    // A pair is only a guess where free text or a hint ties one of its items to a third.
    private void DoubtDisputed(
        HashSet<int> settled, HashSet<(int Old, int New)> keyed, HashSet<(int Old, int New)> texts, List<(int Old, int New)> hinted)
    {
        var partners = Enumerable.Range(0, news.Count).Where(item => pairs[item].Old >= 0).ToDictionary(item => pairs[item].Old);
        void Doubt(int item, int? rival)
        {
            if (item >= 0 && pairs[item].Old >= 0 && !settled.Contains(item))
            {
                pairs[item] = pairs[item] with { Certainty = PairCertainty.Guess, Rival = rival ?? pairs[item].Rival };
            }
        }

        foreach (var (old, item) in texts.Where(pair => pairs[pair.New].Old != pair.Old))
        {
            Doubt(item, old);
            Doubt(partners.GetValueOrDefault(old, -1), null);
        }

        // A hint yields to free text, and one that merely passed to another item yields to an unchanged key too.
        foreach (var (old, item) in hinted.Where(pair => pairs[pair.New].Old != pair.Old))
        {
            var partner = partners.GetValueOrDefault(old, -1);
            Doubt(texts.Contains((pairs[item].Old, item)) ? -1 : item, old);
            Doubt(texts.Contains((old, partner)) || keyed.Contains((old, partner)) ? -1 : partner, null);
        }
    }

    private void BySimilarity()
    {
        var similarity = new Similarity(olds, FreeOlds);
        var (before, after) = (Gaps(forwards: true), Gaps(forwards: false));
        List<(double Score, int Old, int New, Pair Pair)> offers = [];
        foreach (var item in FreeNews)
        {
            Cancellation.Check();
            var words = new Features(news[item].Content);
            var near = new[] { before[item].Opposite(item), after[item].Opposite(item) }.OfType<int>();
            foreach (var old in similarity.Candidates(words).Concat(near).Distinct().Where(old => olds[old].Kind == news[item].Kind))
            {
                var (alike, isInPlace) = (similarity.Between(old, words), before[item].Holds(old) || after[item].Holds(old));
                var score = alike + (isInPlace ? SamePlace : 0);
                var isSame = recognition?.IsSame(olds[old], news[item], isInPlace) ?? (score >= LeastScore && similarity.SharesOwnFeature(old, words));
                if (isSame || (score >= LeastScore && recognition?.MayBeSame(olds[old], news[item], isInPlace) != false))
                {
                    // A near key outranks any likeness of the other fields.
                    var rank = isSame && recognition is not null ? score + 1 : score;
                    offers.Add((rank, old, item, new Pair(old, PairBasis.Similar, isSame ? PairCertainty.Recognised : PairCertainty.Guess, alike)));
                }
            }
        }

        Dictionary<int, (int New, double Score)> winners = [];
        foreach (var (score, old, item, pair) in offers.OrderByDescending(offer => offer.Score).ThenBy(offer => Math.Abs(offer.Old - offer.New)))
        {
            if (!taken[old] && pairs[item].Old < 0)
            {
                Join(item, pair);
                winners[old] = (item, score);
            }
        }

        // A loser that found no other partner could as well have been the winner.
        foreach (var (score, old, item, _) in offers.Where(offer => taken[offer.Old] != pairs[offer.New].Old >= 0))
        {
            var winner = winners[taken[old] ? old : pairs[item].Old];
            pairs[winner.New] = winner.Score - score < Margin ? pairs[winner.New] with { Certainty = PairCertainty.Guess } : pairs[winner.New];
        }
    }

    private void ByPosition()
    {
        static bool MayBeSame(PairItem old, PairItem item) => old.Kind == item.Kind && old.Id == item.Id;

        foreach (var forwards in new[] { true, false })
        {
            foreach (var gap in Gaps(forwards).Values.Distinct().Where(gap => gap.Olds.Count == gap.News.Count))
            {
                foreach (var (old, item) in gap.Olds.Zip(gap.News).Where(pair => MayBeSame(olds[pair.First], news[pair.Second])))
                {
                    Join(item, new Pair(old, PairBasis.Position, PairCertainty.Guess));
                }
            }
        }
    }

    // For each free new item, the free items of both sides that follow (or precede) the same pair.
    private Dictionary<int, Gap> Gaps(bool forwards)
    {
        Dictionary<int, Gap> byAnchor = [], byItem = [];
        for (int i = 0, anchor = -1; i < news.Count; i++)
        {
            var item = forwards ? i : news.Count - 1 - i;
            anchor = pairs[item].Old >= 0 ? pairs[item].Old : anchor;
            if (pairs[item].Old < 0)
            {
                (byItem[item] = byAnchor.TryGetValue(anchor, out var gap) ? gap : byAnchor[anchor] = new Gap()).News.Add(item);
            }
        }

        for (int i = 0, anchor = -1; i < olds.Count; i++)
        {
            var old = forwards ? i : olds.Count - 1 - i;
            anchor = taken[old] ? old : anchor;
            byAnchor.GetValueOrDefault(anchor)?.Olds.AddRange(taken[old] ? [] : [old]);
        }

        return byItem;
    }

    // Each side's items are consecutive.
    private sealed class Gap
    {
        public List<int> Olds { get; } = [];

        public List<int> News { get; } = [];

        public bool Holds(int old) => Olds.Count > 0 && old >= Math.Min(Olds[0], Olds[^1]) && old <= Math.Max(Olds[0], Olds[^1]);

        public int? Opposite(int item) => Math.Abs(item - News[0]) is var place && place < Olds.Count ? Olds[place] : null;
    }
}
