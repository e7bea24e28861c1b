using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>Drafts the additions, removals and moves that the loops of one depth show.</summary>
internal sealed class ListBinder(Workspace work)
{
    private readonly ItemPairer pairer = new(work);

    public void Bind(List<LoopView> views)
    {
        pairer.Pair(views);
        foreach (var sameCollection in views.Where(view => !view.IsOrphan).GroupBy(view => view.Collection))
        {
            var group = sameCollection.ToList();
            for (var i = 0; i < group.Count; i++)
            {
                Identify(group[i], group[..i]);
            }

            AskAboutGuesses(group);
            var kept = group.SelectMany(view => view.Items).Select(item => item.Draft).ToHashSet();
            foreach (var view in group)
            {
                var removed = Remove(view, kept);
                Order(view, removed);
            }
        }
    }

    // From an item that was kept up to the next one: where the items removed between the two used to stand.
    private static TokenRange GapAfter(LoopView view, int kept)
    {
        var start = kept < 0 ? view.Found.Tokens.Start : view.Items[kept].Reading.Tokens.End;
        var next = view.Items.FindIndex(kept + 1, item => item.Pair.Old >= 0);
        return new TokenRange(start, Math.Max(start, next < 0 ? view.Found.Tokens.End : view.Items[next].Reading.Tokens.Start));
    }

    private Proposal At(TokenRange tokens, Evidence evidence) => new(null, evidence, work.Document.SpanOf(tokens));

    private void Identify(LoopView view, List<LoopView> earlier)
    {
        // A row added to two views of a list, such as a table of contents and the sections, is one row.
        var added = view.Items.FindAll(item => item is { Pair.Old: < 0, Origin: null });
        var twins = added.Count == 0 ? null : earlier.Where(other => other.Node.Source.Filter is null || view.Node.Source.Filter is null)
            .Select(other => other.Items.FindAll(item => item is { Pair.Old: < 0, Origin: null })).FirstOrDefault(other => other.Count > 0);
        foreach (var (item, twin) in twins is null ? [] : pairer.PairAdded(view, added, twins))
        {
            item.Draft = twin.Draft;
        }

        foreach (var item in view.Items.Where(item => item.Draft is null))
        {
            if (item.Pair.Old >= 0)
            {
                (item.Draft, item.Trace) = (view.DraftOf(item.Pair.Old), view.Olds[item.Pair.Old]);
                var isEdited = item.Pair is { Basis: < PairBasis.Equal, Certainty: PairCertainty.Recognised };
                item.Draft.Doubt(isEdited ? Evidence.SimilarItem : Evidence.Exact);
            }
            else if (item.Origin is var (from, old))
            {
                item.Evidence = Evidence.MovedBetweenLists.And(work.Match.Doubts.At(item.Reading.Tokens));
                item.Trace = from.Node == view.Node ? from.Olds[old] : null;
                item.Draft = from.Collection == view.Collection ? from.DraftOf(old) : view.Collection.Add(At(item.Reading.Tokens, item.Evidence), from.DraftOf(old));
                DoubtMove(item, from.DraftOf(old));
            }
            else
            {
                var evidence = item.Reading.IsIncomplete ? Evidence.Missing : work.Match.Doubts.At(item.Reading.Tokens);
                item.Draft = view.Collection.Add(At(item.Reading.Tokens, work.Original is null ? Evidence.Exact : evidence));
            }
        }
    }

    // An item that leaves or enters an item in question would be lost or doubled if only one end of its move were applied.
    private void DoubtMove(ViewItem item, Draft source)
    {
        if (item.HasDoubtfulOrigin)
        {
            Ask(source, item);
        }

        if (source != item.Draft && (source.IsInQuestion || item.Draft!.IsInQuestion))
        {
            source.Doubt(IdentityMessages.Waits);
            item.Draft!.Doubt(IdentityMessages.Waits);
            for (var owner = source.Parent; owner is not null; owner = owner.Parent)
            {
                owner.Hold(IdentityMessages.Waits);
            }
        }
    }

    // A guess costs nothing where the page shows the whole item, or where another view of the list recognises it.
    private void AskAboutGuesses(List<LoopView> views)
    {
        var paired = views.SelectMany(view => view.Items.Where(item => item.Pair.Old >= 0).Select(item => (View: view, Item: item)));
        var guessed = paired.Where(each => each.Item.Pair.Certainty == PairCertainty.Guess).Select(each => each.Item.Draft).ToHashSet();
        foreach (var same in paired.Where(each => guessed.Contains(each.Item.Draft)).GroupBy(each => each.Item.Draft!))
        {
            same.Key.IsGuess = same.All(each => each.Item.Pair.Certainty == PairCertainty.Guess);
            if (same.Key.IsGuess && same.All(each => HiddenFields.AreIn(each.View, each.Item.Pair.Old)))
            {
                Ask(same.Key, same.First().Item);
            }
        }
    }

    private void Ask(Draft old, ViewItem item)
    {
        if (work.Answers.TakesGuesses)
        {
            old.Doubt(Evidence.SamePosition);
        }
        else
        {
            old.Ask(work.Document.SpanOf(item.Reading.Tokens));
        }
    }

    private int Remove(LoopView view, HashSet<Draft?> kept)
    {
        var partners = view.Items.Select((item, index) => (item.Pair.Old, index)).Where(pair => pair.Old >= 0).ToDictionary();
        var gone = Enumerable.Range(0, view.Olds.Count).Where(old => !partners.ContainsKey(old) && !view.Olds[old].IsBlank).ToHashSet();
        if (gone.Count == 0)
        {
            return 0;
        }

        var lost = gone.Count(old => !view.Departed.Contains(old));
        var loss = work.WeighsLoss && Loss.IsLarge(view.Olds.Count, view.Olds.Count - lost) ? Evidence.LargeLoss : Evidence.Exact;
        var rivals = view.Items.Select(item => item.Pair.Rival).ToHashSet();
        var previous = -1;
        (int After, TokenRange Place, Evidence Evidence)? gap = null;
        for (var old = 0; old < view.Olds.Count; old++)
        {
            previous = partners.GetValueOrDefault(old, previous);
            if (!gone.Contains(old) || (view.Departed.Contains(old) && kept.Contains(view.DraftOf(old))))
            {
                continue;
            }

            if (gap?.After != previous)
            {
                var place = GapAfter(view, previous);
                gap = (previous, place, work.Match.Doubts.Around(place));
            }

            var evidence = view.Departed.Contains(old) ? Evidence.MovedBetweenLists
                : kept.Contains(view.DraftOf(old)) ? Evidence.StillShown
                : rivals.Contains(old) && HiddenFields.AreIn(view, old) ? IdentityMessages.Waits
                : view.Olds[old].Entries.Select(work.Match.Doubts.OfOriginal)
                    .Aggregate(loss.And(DoubtOfRemoval(view, old, partners)), (weakest, next) => weakest.And(next));
            view.DraftOf(old).Remove(At(gap.Value.Place with { End = gap.Value.Place.Start }, evidence.And(gap.Value.Evidence)));
        }

        return gone.Count;
    }

    // The item may be the twin of the one that was really deleted.
    private Evidence? DoubtOfRemoval(LoopView view, int old, Dictionary<int, int> partners)
    {
        var hasTwin = pairer.TwinsOf(view, old).Any(twin => partners.ContainsKey(twin) && !JsonNode.DeepEquals(view.Olds[twin].Scope.Value, view.Olds[old].Scope.Value));
        return hasTwin && HiddenFields.AreIn(view, old) ? IdentityMessages.Twin : null;
    }

    private void Order(LoopView view, int removed)
    {
        var moved = Ordering.Moved(view.Items.ConvertAll(item => item.Pair.Old)).Select(index => view.Items[index]).ToList();
        var isUnchanged = view.WasRendered && removed + moved.Count == 0 && view.Items.TrueForAll(item => item.Pair.Old >= 0);
        work.Bindings[view.Found] = new Bound(view.IsEditable ? view.Collection : null, isUnchanged) { IsSettled = view.WasRendered, Cursor = view.Cursor };
        if (isUnchanged)
        {
            return;
        }

        if (view.Node.Source.Order is not null)
        {
            // New items go last, and the closing check reports any that were moved.
            var stored = view.Items.Select(item => item.Draft!).OrderBy(item => item.Addition is null ? item.OldIndex : int.MaxValue);
            if (view.Items.Exists(item => item.Draft!.Addition is not null))
            {
                view.Collection.Order(new Ordering([.. stored], new Dictionary<Draft, Proposal>()) { IsObject = view.IsObject });
            }

            return;
        }

        // An item that came from another loop over the same list stays where it is, unless the order shown needs it elsewhere.
        var items = view.Node.Source.IsReversed ? Enumerable.Reverse(view.Items).ToList() : view.Items;
        var entered = Ordering.Moved(items.ConvertAll(item => item.Draft!.Addition is null && !view.IsObject ? item.Draft.Step.Index : -1)).Select(index => items[index]);
        var moves = (items.Exists(item => item is { Origin: not null, Draft.Addition: null }) ? entered : moved)
            .ToDictionary(item => item.Draft!, item => At(item.Reading.Tokens, work.Match.Doubts.At(new TokenRange(item.Reading.Tokens.Start, item.Reading.Tokens.Start + 1))));
        if (view.Items.Count > 0 || view.Collection.Original is null)
        {
            view.Collection.Order(new Ordering(items.ConvertAll(item => item.Draft!), moves) { IsObject = view.IsObject, IsWindow = view.Node.Source.Limit is not null });
        }
    }
}
