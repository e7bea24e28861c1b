using System.Text;
using MdTemplates.Alignment;
using MdTemplates.Data;
using MdTemplates.Matching;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>Finds out which rendered item each item of the document is, within a loop and from one loop to another.</summary>
internal sealed class ItemPairer(Workspace work)
{
    private readonly Dictionary<LoopView, (List<PairItem> Olds, List<PairItem> News)> described = [];

    public void Pair(List<LoopView> views)
    {
        views.ForEach(PairWithin);
        if (views.Count > 1)
        {
            PairBetween(views).ForEach(PairWithin);
        }

        foreach (var view in views.Where(described.ContainsKey))
        {
            PairSuccessors(view);
            TakeAnswers(view);
        }
    }

    /// <summary>The neighbours of an old item that showed the same as it did.</summary>
    public IEnumerable<int> TwinsOf(LoopView view, int old) =>
        new[] { old - 1, old + 1 }.Where(other =>
            other >= 0 && other < view.Olds.Count && described[view].Olds[other].Content == described[view].Olds[old].Content);

    /// <summary>Matches the items added to a loop with those added to another loop over the same list.</summary>
    public IEnumerable<(ViewItem Item, ViewItem Twin)> PairAdded(LoopView view, List<ViewItem> added, List<ViewItem> twins)
    {
        var pairs = Pairing.Of(
            twins.ConvertAll(twin => Describe(view, Parts(view, twin.Reading))), added.ConvertAll(item => Describe(view, Parts(view, item.Reading))));
        return added.Count == twins.Count && Array.Exists(pairs, pair => pair.Old < 0)
            ? added.Zip(twins)
            : added.Zip(pairs).Where(each => each.Second.Old >= 0).Select(each => (each.First, twins[each.Second.Old]));
    }

    private static PairItem Describe(LoopView view, List<(Node Node, string Meaning)> parts)
    {
        var (content, inner) = (new StringBuilder(), new StringBuilder());
        var (id, hasLists) = (default(string), false);
        List<(string, string)> fields = [];
        foreach (var (node, meaning) in parts)
        {
            content.Append(meaning).Append(PairItem.Separator);
            hasLists |= node is LoopNode;
            if (view.Fields.NameOf(node) is { } name)
            {
                fields.Add((name, meaning));
                var isId = view.Fields.Id is { } named ? node == named : view.IsObject ? name == Variable.EntryKey : JsonText.IdNames.Contains(name);
                id ??= isId && meaning.Length > 0 && view.Collection.KeyFields is null ? meaning : null;
            }
            else if (hasLists && node is SlotNode { Path.Root: not null })
            {
                inner.Append(meaning).Append(PairItem.Separator);
            }
        }

        return new PairItem(content.ToString(), id) { Fields = fields, Inner = inner.ToString() };
    }

    private static string BranchMark(Node node, int branch) =>
        node is ConditionNode { Branches: [{ Test: not ComputedTest }, ..] } ? $"{(char)(branch + 1)}" : "";

    private List<(Node, string)> Parts(LoopView view, Trace trace, List<(Node, string)>? parts = null)
    {
        parts ??= [];
        foreach (var written in work.Original!.Visible(trace))
        {
            parts.Add((written.Node, view.Fields.IsData(written.Node) ? work.Original.MeaningOf(written) : BranchMark(written.Node, written.Branch)));
            for (var i = 0; i < written.Items.Count && !work.Original.IsHole(written); i++)
            {
                Parts(view, written.Items[i], parts);
            }
        }

        return parts;
    }

    private List<(Node, string)> Parts(LoopView view, Reading reading, List<(Node, string)>? parts = null)
    {
        parts ??= [];
        foreach (var found in reading.Entries)
        {
            parts.Add((found.Node, view.Fields.IsData(found.Node) ? work.MeaningOf(found) : BranchMark(found.Node, found.Branch)));
            for (var i = 0; found.Node is LoopNode && i < found.Items.Count; i++)
            {
                Parts(view, found.Items[i], parts);
            }
        }

        return parts;
    }

    private void PairWithin(LoopView view)
    {
        view.Collection.KeyFields ??= work.Answers.Keys.Of(view.Collection.Original, view.Node.Source);
        if (view.Found.IsAsRendered)
        {
            for (var i = 0; i < view.Items.Count; i++)
            {
                view.Items[i].Pair = new Pair(i, PairBasis.Equal);
            }

            return;
        }

        if (work.Original is null)
        {
            return;
        }

        if (!described.TryGetValue(view, out var all))
        {
            described[view] = all =
                ([.. view.Olds.Select(old => Describe(view, Parts(view, old)))], view.Items.ConvertAll(item => Describe(view, Parts(view, item.Reading))));
        }

        if (IsInPlace(view, all.Olds, all.News))
        {
            for (var i = 0; i < view.Items.Count; i++)
            {
                view.Items[i].Pair = new Pair(i, PairBasis.Id);
            }

            return;
        }

        // An item that rendered as nothing was not there to edit or delete.
        var showsBlanks = view.Items.Exists(item => item.Reading.Tokens.IsEmpty);
        var olds = Enumerable.Range(0, view.Olds.Count).Where(old => !view.Departed.Contains(old) && (showsBlanks || !view.Olds[old].IsBlank)).ToList();
        var news = Enumerable.Range(0, view.Items.Count).Where(item => view.Items[item].Origin is null).ToList();
        ItemKey Key() => ItemKey.Of(all.Olds, view.Collection.KeyFields);
        var pairs = Pairing.Of(olds.ConvertAll(old => all.Olds[old]), news.ConvertAll(item => all.News[item]), Key);
        foreach (var (item, pair) in news.Zip(pairs))
        {
            view.Items[item].Pair = pair.Old < 0 ? pair : pair with { Old = olds[pair.Old], Rival = pair.Rival is { } rival ? olds[rival] : null };
        }
    }

    // The same read-only texts in the same order name the items, also where some repeat, unless two that look alike changed places.
    private bool IsInPlace(LoopView view, List<PairItem> olds, List<PairItem> news)
    {
        if (!view.Node.IsFixed || olds.Count != news.Count || view.Departed.Count > 0 || view.Items.Exists(item => item.Origin is not null))
        {
            return false;
        }

        static List<string> Labels(List<(Node Node, string Meaning)> parts) =>
            [.. parts.Where(part => part.Node is ComputedNode { IsReadOnly: true } && part.Meaning.Length > 0).Select(part => part.Meaning)];
        bool KeepsLabels(int i) =>
            Labels(Parts(view, view.Olds[i])) is { Count: > 0 } labels && labels.SequenceEqual(Labels(Parts(view, view.Items[i].Reading)));

        var changed = Enumerable.Range(0, olds.Count).Where(i => olds[i].Content != news[i].Content).ToList();
        return changed.TrueForAll(KeepsLabels) && !changed.Select(i => olds[i].Content).Intersect(changed.Select(i => news[i].Content)).Any();
    }

    // A new item in the place of one that is gone may be that one rewritten, however many others came or went around it.
    private void PairSuccessors(LoopView view)
    {
        var (olds, news) = described[view];
        var taken = view.Items.Select(item => item.Pair.Old).Concat(view.Departed).ToHashSet();
        for (int index = 0, old = 0; index < view.Items.Count; index++)
        {
            var item = view.Items[index];
            if (item is { Pair.Old: < 0, Origin: null } && old < olds.Count && !taken.Contains(old) && !view.Olds[old].IsBlank
                && (view.IsObject || olds[old].Id == news[index].Id) && HiddenFields.AreIn(view, old))
            {
                item.Pair = new Pair(old, PairBasis.Position, PairCertainty.Guess);
                taken.Add(old);
            }

            old = item.Pair.Old >= 0 ? item.Pair.Old + 1 : old;
        }
    }

    private void TakeAnswers(LoopView view)
    {
        foreach (var item in view.Items.Where(item => item.Pair is { Old: >= 0, Basis: < PairBasis.Equal }))
        {
            var old = view.Olds[item.Pair.Old].Scope.Value;
            if (item.Pair is { Certainty: PairCertainty.Guess, Rival: null })
            {
                view.DraftOf(item.Pair.Old).HasOtherKey = true;
            }

            item.Pair = work.Answers.IsNew(old) ? Text.Pair.None
                : work.Answers.IsSame(old) && item.Pair.Certainty == PairCertainty.Guess ? new Pair(item.Pair.Old, PairBasis.Id)
                : item.Pair;
        }
    }

    // Returns the loops whose own pairing must be done again.
    private List<LoopView> PairBetween(List<LoopView> views)
    {
        List<(LoopView View, int Old, Pair Own)> gone = [];
        List<(LoopView View, int Index)> come = [];
        foreach (var view in views.Where(described.ContainsKey))
        {
            var partners = view.Items.Where(item => item.Pair.Old >= 0).ToDictionary(item => item.Pair.Old, item => item.Pair);
            var olds = Enumerable.Range(0, view.Olds.Count).Select(old => (view, old, Own: partners.GetValueOrDefault(old, Text.Pair.None)));
            gone.AddRange(olds.Where(each => each.Own.Basis < PairBasis.Equal && !view.Olds[each.old].IsBlank));
            come.AddRange(Enumerable.Range(0, view.Items.Count).Where(item => view.Items[item].Pair.Basis < PairBasis.Equal).Select(item => (view, item)));
        }

        // The key must tell apart all the items of the lists, and not only those that left.
        ItemKey Key()
        {
            var sources = gone.Select(each => each.View).Concat(come.Select(each => each.View)).Distinct().ToList();
            var declared = sources.Select(view => view.Collection.KeyFields).FirstOrDefault(key => key is not null);
            return ItemKey.Of([.. sources.SelectMany(view => described[view].Olds)], declared) with { IsAcrossLists = true };
        }

        var contents = new Lazy<Dictionary<string, int>>(() => described.Values.SelectMany(each => each.Olds).Tally(old => old.Content));
        HashSet<LoopView> changed = [];
        var shown = views.Where(view => gone.Count > 0 && come.Count > 0)
            .SelectMany(view => Enumerable.Range(0, view.Olds.Count).Select(old => (view, view.DraftOf(old)))).ToHashSet();
        var pairs = Pairing.Of(gone.ConvertAll(old => described[old.View].Olds[old.Old]), come.ConvertAll(item => described[item.View].News[item.Index]), Key);
        foreach (var ((to, index), pair) in come.Zip(pairs).Where(entry => entry.Second.Basis >= PairBasis.Similar))
        {
            var ((from, old, own), item) = (gone[pair.Old], to.Items[index]);
            var value = from.Olds[old].Scope.Value;
            var isEdited = pair.Basis < PairBasis.Equal;
            if (from.IsObject != to.IsObject || shown.Contains((to, from.DraftOf(old))) || (isEdited && work.Answers.IsNew(value)))
            {
                continue;
            }

            // Two lists may well have different items of one name, so a key alone is not enough here.
            var isSure = !isEdited || (pair is { Certainty: PairCertainty.Recognised, Similarity: >= Pairing.MostlyTheSame }
                && own.Certainty == PairCertainty.Guess && item.Pair.Certainty == PairCertainty.Guess);
            if (from.IsOrphan && (!isSure || (contents.Value[described[from].Olds[old].Content] > 1 && HiddenFields.AreIn(from, old))))
            {
                // It goes with its section. What several sections have, such as a summary, a new one may have of its own.
                continue;
            }

            if (isSure || (own.Basis < PairBasis.Similar && item.Pair.Basis < PairBasis.Similar && HiddenFields.AreIn(from, old)))
            {
                (item.Origin, item.Pair, item.HasDoubtfulOrigin) = ((from, old), Text.Pair.None, !isSure && !work.Answers.IsSame(value));
                from.Departed.Add(old);
                changed.UnionWith([from, to]);
            }
        }

        return [.. changed];
    }
}
