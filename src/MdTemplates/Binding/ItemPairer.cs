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
    }

    /// <summary>The neighbours of an old item that showed the same as it did.</summary>
    public IEnumerable<int> TwinsOf(LoopView view, int old) =>
        new[] { old - 1, old + 1 }.Where(other => other >= 0 && other < view.Olds.Count && described[view].Olds[other].Content == described[view].Olds[old].Content);

    /// <summary>Whether an old and a new item show different ids.</summary>
    public bool HasOtherId(LoopView view, int old, int item) => !view.IsObject && described[view].Olds[old].Id != described[view].News[item].Id;

    /// <summary>Matches the items added to a loop with those added to another loop over the same list.</summary>
    public IEnumerable<(ViewItem Item, ViewItem Twin)> PairAdded(LoopView view, List<ViewItem> added, List<ViewItem> twins)
    {
        var pairs = Pairing.Of(twins.ConvertAll(twin => Describe(view, Parts(twin.Reading))), added.ConvertAll(item => Describe(view, Parts(item.Reading))));
        return added.Count == twins.Count && Array.Exists(pairs, pair => pair.Old < 0)
            ? added.Zip(twins)
            : added.Zip(pairs).Where(each => each.Second.Old >= 0).Select(each => (each.First, twins[each.Second.Old]));
    }

    private static PairItem Describe(LoopView view, List<(Node Node, string Meaning)> parts)
    {
        var content = new StringBuilder();
        var (id, key) = (default(string), default(string));
        foreach (var (node, meaning) in parts)
        {
            content.Append(meaning).Append(PairItem.Separator);
            key ??= node is SlotNode && meaning.Length > 0 ? meaning : null;
            if (node is SlotNode { Path: { Steps: [{ Name: { } name }] } path } && path.Root == view.Node.Source.Item && meaning.Length > 0
                && (view.IsObject ? name == Variable.EntryKey : JsonText.IdNames.Contains(name)))
            {
                id ??= meaning;
            }
        }

        var item = new PairItem(content.ToString(), id, key);
        var (hasLists, hasNumber) = (parts.Exists(part => part.Node is LoopNode), key?.Any(char.IsLetter) == false);
        return hasLists || hasNumber ? WithOwnFields(item, view.Node.Source.Item, parts, hasLists, hasNumber) : item;
    }

    private static PairItem WithOwnFields(PairItem item, Variable variable, List<(Node Node, string Meaning)> parts, bool hasLists, bool hasNumber)
    {
        var own = parts.Where(part => part.Node is SlotNode slot && slot.Path.Root == variable).Select(part => part.Meaning).ToList();
        return item with { Name = hasNumber ? string.Join(PairItem.Separator, own.Where(meaning => meaning.Any(char.IsLetter))) : null, Own = hasLists ? string.Join(PairItem.Separator, own) : null };
    }

    // Computed text, such as a row's number, follows from other things and says nothing about identity.
    private static bool IsData(Node node) => node is SlotNode or ComponentNode;

    private static string BranchMark(Node node, int branch) => node is ConditionNode { Branches: [{ Test: not ComputedTest }, ..] } ? $"{(char)(branch + 1)}" : "";

    private List<(Node, string)> Parts(Trace trace, List<(Node, string)>? parts = null)
    {
        parts ??= [];
        foreach (var written in work.Original!.Visible(trace))
        {
            parts.Add((written.Node, IsData(written.Node) ? work.Original.MeaningOf(written) : BranchMark(written.Node, written.Branch)));
            for (var i = 0; i < written.Items.Count && !work.Original.IsHole(written); i++)
            {
                Parts(written.Items[i], parts);
            }
        }

        return parts;
    }

    private List<(Node, string)> Parts(Reading reading, List<(Node, string)>? parts = null)
    {
        parts ??= [];
        foreach (var found in reading.Entries)
        {
            parts.Add((found.Node, IsData(found.Node) ? work.MeaningOf(found) : BranchMark(found.Node, found.Branch)));
            for (var i = 0; found.Node is LoopNode && i < found.Items.Count; i++)
            {
                Parts(found.Items[i], parts);
            }
        }

        return parts;
    }

    private void PairWithin(LoopView view)
    {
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
            described[view] = all = ([.. view.Olds.Select(old => Describe(view, Parts(old)))], view.Items.ConvertAll(item => Describe(view, Parts(item.Reading))));
        }

        // An item that rendered as nothing was not there to edit or delete.
        var showsBlanks = view.Items.Exists(item => item.Reading.Tokens.IsEmpty);
        var olds = Enumerable.Range(0, view.Olds.Count).Where(old => !view.Departed.Contains(old) && (showsBlanks || !view.Olds[old].IsBlank)).ToList();
        var news = Enumerable.Range(0, view.Items.Count).Where(item => view.Items[item].Origin is null).ToList();
        foreach (var (item, pair) in news.Zip(Pairing.Of(olds.ConvertAll(old => all.Olds[old]), news.ConvertAll(item => all.News[item]))))
        {
            view.Items[item].Pair = pair.Old < 0 ? pair : pair with { Old = olds[pair.Old] };
        }
    }

    private static bool IsRenumbered(PairItem old, PairItem item) => old.Name is { Length: > 0 } && old.Name == item.Name;

    private PairBasis BasisOf(LoopView view, int item) =>
        view.Items[item].Pair is var pair && pair.Old >= 0 && IsRenumbered(described[view].Olds[pair.Old], described[view].News[item]) ? PairBasis.Equal : pair.Basis;

    // Returns the loops whose own pairing must be done again.
    private List<LoopView> PairBetween(List<LoopView> views)
    {
        List<(LoopView View, int Old, PairBasis Basis)> gone = [];
        List<(LoopView View, int Index)> come = [];
        foreach (var view in views.Where(described.ContainsKey))
        {
            var partners = Enumerable.Range(0, view.Items.Count).Where(item => view.Items[item].Pair.Old >= 0).ToDictionary(item => view.Items[item].Pair.Old, item => BasisOf(view, item));
            gone.AddRange(Enumerable.Range(0, view.Olds.Count).Select(old => (view, old, Basis: partners.GetValueOrDefault(old))).Where(old => old.Basis < PairBasis.Equal && !view.Olds[old.old].IsBlank));
            come.AddRange(Enumerable.Range(0, view.Items.Count).Where(item => BasisOf(view, item) < PairBasis.Equal).Select(item => (view, item)));
        }

        HashSet<LoopView> changed = [];
        var shown = views.Where(view => gone.Count > 0 && come.Count > 0).SelectMany(view => Enumerable.Range(0, view.Olds.Count).Select(old => (view, view.DraftOf(old)))).ToHashSet();
        var pairs = Pairing.Of(gone.ConvertAll(old => described[old.View].Olds[old.Old]), come.ConvertAll(item => described[item.View].News[item.Index]));
        foreach (var ((to, index), pair) in come.Zip(pairs).Where(entry => entry.Second.Basis >= PairBasis.Similar))
        {
            var ((from, old, ownBasis), item) = (gone[pair.Old], to.Items[index]);
            var isSure = pair.Basis >= PairBasis.Equal || IsRenumbered(described[from].Olds[old], described[to].News[index])
                || (pair is { Certainty: PairCertainty.Recognised, Similarity: >= Pairing.MostlyTheSame } && ownBasis < PairBasis.Similar && item.Pair.Basis < PairBasis.Similar);
            if (isSure && from.IsObject == to.IsObject && !shown.Contains((to, from.DraftOf(old))))
            {
                (item.Origin, item.Pair) = ((from, old), Text.Pair.None);
                from.Departed.Add(old);
                changed.UnionWith([from, to]);
            }
        }

        return [.. changed];
    }
}
