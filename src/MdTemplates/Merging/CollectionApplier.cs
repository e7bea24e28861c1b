using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Merging;

/// <summary>Applies the edits to one list or object: to its members, and to which members it has, under what keys, in what order.</summary>
internal sealed class CollectionApplier(Applier applier, Draft draft, Current current, Evidence identity)
{
    private readonly bool isList = current.Value is JsonArray;
    private readonly LinkedList<Entry> entries = [];
    private readonly Dictionary<Draft, LinkedListNode<Entry>> places = [];
    private readonly HashSet<string> keys = [];

    // Items of the current list that the original did not have, or not as they are now.
    private readonly List<Entry> unfamiliar = [];
    private Newcomers? newcomers;

    public JsonNode Apply()
    {
        Locate();
        foreach (var child in draft.Children.Where(child => child is { HasEdits: true, Addition: null }))
        {
            Edit(child, places.GetValueOrDefault(child));
        }

        foreach (var ordering in draft.Orderings ?? [])
        {
            Move(ordering);
            Add(ordering);
        }

        var index = 0;
        foreach (var entry in applier.IsRehearsal ? entries : [])
        {
            if (entry.Draft is not null)
            {
                applier.Placement.NoteIndex(entry.Draft, index);
            }

            index++;
        }

        JsonNode result = isList
            ? new JsonArray([.. entries.Select(entry => Entry.Detached(entry.Value))])
            : new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Step.Name!, Entry.Detached(entry.Value))));
        applier.Lineage?.Note(result, entries.Select(entry => (entry.OldStep, entry.Draft)));
        return result;
    }

    private string PathOf(PathStep step) => step.AppendTo(current.Path);

    // Finds each drafted member in the current collection: by key, or by pairing the items if the list has changed.
    private void Locate()
    {
        var all = JsonSteps.Children(current.Value).Select(child => AddRanked(new Entry(child.Step, child.Value) { OldStep = child.Step })).ToList();
        keys.UnionWith(all.Select(node => node.Value.Step.Name).OfType<string>());
        var pairs = current.Value is JsonArray items && items != draft.Original
            ? JsonText.PairItems(draft.Original as JsonArray ?? [], items, draft.KeyFields)
            : null;
        var drafts = draft.Children.Where(child => child.Addition is null).ToDictionary(child => child.Step);
        for (var i = 0; i < all.Count; i++)
        {
            var entry = all[i].Value;
            entry.BaseIndex = pairs?[i].Old ?? i;
            if (pairs?[i].Basis is < PairBasis.Equal)
            {
                unfamiliar.Add(entry);
            }

            if (drafts.TryGetValue(pairs is null ? entry.Step : new PathStep(pairs[i].Old), out var child))
            {
                (places[child], entry.Draft) = (all[i], child);
                entry.IsGuessed = (pairs?[i].Certainty == PairCertainty.Guess && child.Original is not JsonValue)
                    || (pairs is not null && child.IsGuess && child.Question is null && HiddenFields.AreIn(entry.Value as JsonObject, child.Original))
                    || (pairs is not null && JsonText.IdOf(child.Original) is { } id && id != JsonText.IdOf(entry.Value));
            }
        }

        foreach (var child in drafts.Values.Where(child => applier.IsRehearsal && child.Removal is not null))
        {
            if (!JsonNode.DeepEquals(child.Original, places.GetValueOrDefault(child)?.Value.Value))
            {
                applier.Placement.NoteChangedMeanwhile(child);
            }
        }
    }

    private void Edit(Draft child, LinkedListNode<Entry>? place)
    {
        var entry = place?.Value;
        var path = PathOf(entry?.Step ?? child.Step);
        if (IsWaiting(child) && entry is { IsGuessed: false })
        {
            Ask(child, entry, path);
            return;
        }

        if (child.Removal is { } removal && place is not null && TryRemove(child, removal, place, path))
        {
            return;
        }

        var isGone = isList && place is null;
        if (isGone && child.Removal is { } deletion && deletion.Evidence != Evidence.MovedBetweenLists
            && applier.Relocations?.Of(child.Original) is var (now, item))
        {
            Change Described(Evidence reason) => Describe(ChangeKind.Removed, now, reason, deletion.Span, item, null, child.Original);
            applier.Judge.Takes(Evidence.MovedMeanwhile, Described, canApply: false);
        }
        else if (child.Exists && (entry is null || entry.IsGuessed))
        {
            EditDeparted(child, entry, path);
        }
        else if (applier.Apply(child, new Current(entry?.Value, entry is not null, path), identity) is { Exists: true } result)
        {
            entry ??= Append(child);
            entry.Value = result.Value;
            Rename(child, entry, path);
        }
    }

    private bool IsWaiting(Draft? item) => item?.Question is not null && applier.Judge.CanAsk;

    // An object's entry is shown with its key, which may be all that changed.
    private void Ask(Draft child, Entry entry, string path)
    {
        JsonNode? Named(string? key, JsonNode? value) => child.NewKey is null ? value : new JsonObject { [key ?? ""] = value?.DeepClone() };

        var built = applier.Build(child.Sprout ?? child);
        if (child.Sprout is null && (built, child.Original, entry.Value) is (JsonObject edited, JsonObject original, JsonObject now))
        {
            // What only the data changed must not look like an edit that undoes it.
            var untouched = original.Where(member => JsonNode.DeepEquals(member.Value, edited[member.Key]) && now.ContainsKey(member.Key));
            untouched.ToList().ForEach(member => edited[member.Key] = now[member.Key]?.DeepClone());
        }

        var (old, wanted) = (Named(entry.Step.Name, entry.Value), Named(child.NewKey, built));
        if (child.Sprout is not null || !JsonNode.DeepEquals(old, wanted))
        {
            applier.Judge.Ask(IdentityMessages.Question(path), reason => Describe(ChangeKind.Modified, path, reason, child.Question!.Value, old, wanted));
        }
    }

    private bool TryRemove(Draft child, Proposal removal, LinkedListNode<Entry> place, string path)
    {
        var entry = place.Value;
        var evidence = applier.Placement.HasChangedMeanwhile(child) ? Evidence.Clash : identity.And(removal.Evidence).And(child.Identity);
        var original = evidence == Evidence.Clash ? child.Original : null;
        var tie = child.Sprout is null ? null : child.Path;
        if (!applier.Judge.Takes(evidence, reason => Describe(ChangeKind.Removed, path, reason, removal.Span, entry.Value, null, original) with { Tie = tie }))
        {
            return false;
        }

        applier.Lineage?.NoteRemoved(child, entry.Value);
        entries.Remove(place);
        places.Remove(child);
        keys.Remove(entry.Step.Name ?? "");
        return true;
    }

    // The item was deleted or replaced in the data meanwhile.
    private void EditDeparted(Draft child, Entry? entry, string path)
    {
        var wanted = applier.Build(child);
        if (isList && Successor.Find(child, wanted, entry, unfamiliar) is var (successor, edited))
        {
            (entry, wanted, path) = (successor, edited, PathOf(successor.Step));
        }

        if (child.Removal is not null || (entry is not null && JsonNode.DeepEquals(wanted, entry.Value) && applier.Relocations?.HasAny(child) != true))
        {
            return;
        }

        var kind = entry is null ? ChangeKind.Added : ChangeKind.Modified;
        var stored = wanted;
        if (applier.Judge.Takes(Evidence.Clash, reason => Describe(kind, path, reason, child.FirstSpan, entry?.Value, wanted, child.Original), ref stored))
        {
            (entry ?? (isList ? Restore(child) : Append(child))).Value = stored;
        }
    }

    private Entry Restore(Draft item)
    {
        var entry = new Entry(item.Step, null) { Draft = item, BaseIndex = item.Step.Index };
        var before = entries.Where(other => other.BaseIndex >= 0 && other.BaseIndex < entry.BaseIndex).MaxBy(other => other.BaseIndex);
        places[item] = before is null ? entries.AddFirst(entry) : entries.AddAfter(entries.Find(before)!, entry);
        var rank = 0;
        foreach (var each in entries)
        {
            each.Rank = rank++;
        }

        return entry;
    }

    private LinkedListNode<Entry> AddRanked(Entry entry)
    {
        entry.Rank = entries.Last?.Value.Rank + 1 ?? 0;
        return entries.AddLast(entry);
    }

    private Entry Append(Draft child)
    {
        while (isList && !child.Exists && entries.Count < child.Step.Index)
        {
            AddRanked(new Entry(new PathStep(entries.Count), null));
        }

        keys.Add(child.Step.Name ?? "");
        return (places[child] = AddRanked(new Entry(child.Step, null) { Draft = child })).Value;
    }

    private void Rename(Draft child, Entry entry, string path)
    {
        if (child is { Renaming: { } renaming, NewKey: { } key } && key != entry.Step.Name)
        {
            var isFree = !keys.Contains(key);
            var evidence = isFree ? identity.And(child.Identity).And(renaming.Evidence) : Evidence.DuplicateKey;
            if (applier.Judge.Takes(evidence, reason => Describe(ChangeKind.Renamed, path, reason, renaming.Span, entry.Step.Name, key), isFree))
            {
                keys.Remove(entry.Step.Name!);
                keys.Add(key);
                entry.Step = new PathStep(key);
            }
        }
    }

    // The shown items trade places among themselves, so that the hidden ones keep theirs.
    private void Move(Ordering ordering)
    {
        if (ordering.Moves.Count == 0)
        {
            return;
        }

        var wanted = ordering.Items.Where(item => item.Addition is null && places.ContainsKey(item) && !IsWaiting(item)).ToList();
        var slots = wanted.Distinct().Select(item => places[item]).OrderBy(slot => slot.Value.Rank).ToList();
        if (slots.Select(slot => slot.Value.Draft).SequenceEqual(wanted))
        {
            return;
        }

        var isReordered = isList && slots.Zip(slots.Skip(1)).Any(pair => pair.First.Value.Draft!.Step.Index > pair.Second.Value.Draft!.Step.Index);

        // An item whose removal or question is still open was shown too, so its neighbours must not pass it.
        var staying = draft.Children.Where(item => (item.Removal is not null || IsWaiting(item)) && places.ContainsKey(item));
        slots = [.. slots.Union(staying.Select(item => places[item])).OrderBy(slot => slot.Value.Rank)];
        var order = new LinkedList<Entry>();
        var nodes = slots.ToDictionary(slot => slot.Value.Draft!, slot => order.AddLast(slot.Value));

        // An item whose move is not taken is no guide to where the next one goes.
        wanted.RemoveAll(item => ordering.Moves.TryGetValue(item, out var move) && !TakesMove(item, move, isReordered));
        var moved = wanted.Select((item, rank) => (item, rank)).Where(each => ordering.Moves.ContainsKey(each.item)).ToList();
        moved.ForEach(each => order.Remove(nodes[each.item]));
        foreach (var (item, rank) in moved)
        {
            nodes[item] = rank == 0 ? order.AddFirst(nodes[item].Value) : order.AddAfter(nodes[wanted[rank - 1]], nodes[item].Value);
        }

        var ranks = slots.ConvertAll(slot => slot.Value.Rank);
        foreach (var (slot, entry, rank) in slots.Zip(order, ranks))
        {
            (slot.Value, places[entry.Draft!], entry.Rank) = (entry, slot, rank);
        }
    }

    private bool TakesMove(Draft item, Proposal move, bool isReordered)
    {
        var step = places[item].Value.Step;
        var (from, to) = (isList ? step.Index : item.OldIndex, applier.Placement.IndexOf(item));
        var evidence = isReordered ? Evidence.Clash : identity.And(item.Identity).And(move.Evidence);
        return applier.Judge.Takes(evidence, reason => Describe(ChangeKind.Moved, PathOf(step), reason, move.Span, from, to));
    }

    private void Add(Ordering ordering)
    {
        var lastOld = ordering.Items.ToList().FindLastIndex(places.ContainsKey);
        var first = ordering.Items.Select(places.GetValueOrDefault).FirstOrDefault(place => place is not null);
        LinkedListNode<Entry>? previous = null;
        for (var i = 0; i < ordering.Items.Count; i++)
        {
            var item = ordering.Items[i];
            if (item.Addition is not null && !places.ContainsKey(item) && !IsAskedAbout(item) && Admit(item) is { } entry)
            {
                places[item] = i > lastOld && (!ordering.IsWindow || (previous ?? first) is null) ? entries.AddLast(entry)
                    : previous is not null ? entries.AddAfter(previous, entry)
                    : entries.AddBefore(first!, entry);
            }

            previous = places.GetValueOrDefault(item, previous!);
        }
    }

    // The question is asked where the item was, unless it is no longer there as it was.
    private bool IsAskedAbout(Draft arrival) => IsWaiting(arrival.Seed) && !applier.Placement.HasChangedMeanwhile(arrival.Seed!);

    private Entry? Admit(Draft item)
    {
        var value = applier.Build(item, applier.Lineage);
        var step = isList ? applier.Placement.StepOf(item) : new PathStep(item.NewKey ?? "");

        // The data may have gained the same item meanwhile, as it has when one document is synced twice.
        var isThere = isList
            ? unfamiliar.Count > 0 && (newcomers ??= new Newcomers(unfamiliar)).Claim(value)
            : !step.TryGet(draft.Original, out _) && step.TryGet(current.Value, out var existing) && Newcomers.Includes(existing, value);
        if (isThere)
        {
            return null;
        }

        var isFree = isList || (item.NewKey is not null && !keys.Contains(step.Name!));
        var isStale = item.Seed is not null && applier.Placement.HasChangedMeanwhile(item.Seed);
        var evidence = !isFree ? Evidence.DuplicateKey : isStale ? Evidence.Clash : identity.And(item.Weakest);
        var original = evidence == Evidence.Clash ? item.Original : null;
        Change Addition(Evidence reason) =>
            Describe(ChangeKind.Added, PathOf(step), reason, item.Addition!.Span, null, value, original) with { Tie = item.Seed?.Path };
        var stored = value;
        if (!applier.Judge.Takes(evidence, Addition, ref stored, isFree))
        {
            return null;
        }

        keys.Add(step.Name ?? "");
        return new Entry(step, stored) { Draft = item };
    }

    private static Change Describe(
        ChangeKind kind, string path, Evidence reason, SourceSpan span, JsonNode? old, JsonNode? wanted, JsonNode? original = null) =>
        new(kind, path, reason) { OldValue = old?.DeepClone(), NewValue = wanted?.DeepClone(), BaseValue = original?.DeepClone(), Span = span };
}
