using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Matching;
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
    private readonly List<LinkedListNode<Entry>> newcomers = [];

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
            ? new JsonArray([.. entries.Select(entry => entry.Copy())])
            : new JsonObject(entries.Select(entry => KeyValuePair.Create(entry.Step.Name!, entry.Copy())));
        applier.Lineage?.Note(result, entries.Select(entry => (entry.OldStep, entry.Draft)));
        return result;
    }

    private static bool Includes(JsonNode? whole, JsonNode? part) => part is JsonObject members && whole is JsonObject
        ? members.All(member => Includes(whole[member.Key], member.Value))
        : JsonNode.DeepEquals(whole, part);

    private string PathOf(PathStep step) => step.AppendTo(current.Path);

    // Finds each drafted member in the current collection: by key, or by pairing the items if the list has changed.
    private void Locate()
    {
        var all = (isList ? current.Value!.AsArray().Select((value, i) => new Entry(new PathStep(i), value)) : current.Value!.AsObject().Select(m => new Entry(new PathStep(m.Key), m.Value)))
            .Select(entries.AddLast).ToList();
        all.ForEach(node => node.Value.OldStep = node.Value.Step);
        keys.UnionWith(all.Select(node => node.Value.Step.Name).OfType<string>());
        var pairs = isList && !ReferenceEquals(current.Value, draft.Original) ? JsonText.PairItems(draft.Original as JsonArray ?? [], current.Value!.AsArray()) : null;
        var drafts = draft.Children.Where(child => child.Addition is null).ToDictionary(child => child.Step);
        for (var i = 0; i < all.Count; i++)
        {
            newcomers.AddRange(pairs?[i].Basis is < PairBasis.Equal ? [all[i]] : []);
            if (drafts.TryGetValue(pairs is null ? all[i].Value.Step : new PathStep(pairs[i].Old), out var child))
            {
                (places[child], all[i].Value.Draft) = (all[i], child);
                all[i].Value.IsGuessed = (pairs?[i].Certainty == PairCertainty.Guess && child.Original is not JsonValue)
                    || (pairs is not null && JsonText.IdOf(child.Original) is { } id && id != JsonText.IdOf(all[i].Value.Value));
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
        if (child.Removal is { } removal && place is not null)
        {
            var evidence = applier.Placement.HasChangedMeanwhile(child) ? Evidence.Clash : identity.And(removal.Evidence).And(child.Identity);
            if (applier.Judge.Takes(evidence, reason => Describe(ChangeKind.Removed, path, reason, removal.Span, entry!.Value, null, evidence == Evidence.Clash ? child.Original : null)))
            {
                applier.Lineage?.NoteRemoved(child, entry!.Value);
                entries.Remove(place);
                places.Remove(child);
                keys.Remove(entry!.Step.Name ?? "");
                return;
            }
        }

        if (isList && child.Removal is { } deletion && place is null && deletion.Evidence != Evidence.MovedBetweenLists && applier.Relocations?.Of(child.Original) is var (now, item))
        {
            applier.Judge.Takes(Evidence.MovedMeanwhile, reason => Describe(ChangeKind.Removed, now, reason, deletion.Span, item, null, child.Original), canApply: false);
        }
        else if (child.Exists && (entry is null || entry.IsGuessed))
        {
            EditDeparted(child, place, path);
        }
        else if (applier.Apply(child, new Current(entry?.Value, entry is not null, path), identity) is { Exists: true } result)
        {
            entry ??= Append(child);
            entry.Replace(result.Value);
            Rename(child, entry, path);
        }
    }

    // The item was deleted or replaced in the data meanwhile.
    private void EditDeparted(Draft child, LinkedListNode<Entry>? place, string path)
    {
        var wanted = applier.Build(child);
        if (child.Removal is null && (place is null || !JsonNode.DeepEquals(wanted, place.Value.Value) || applier.Relocations?.HasAny(child) == true)
            && applier.Judge.Takes(Evidence.Clash, reason => Describe(place is null ? ChangeKind.Added : ChangeKind.Modified, path, reason, child.FirstSpan, place?.Value.Value, wanted, child.Original)))
        {
            (place?.Value ?? Append(child)).Replace(wanted);
        }
    }

    private Entry Append(Draft child)
    {
        while (isList && !child.Exists && entries.Count < child.Step.Index)
        {
            entries.AddLast(new Entry(new PathStep(entries.Count), null));
        }

        keys.Add(child.Step.Name ?? "");
        return (places[child] = entries.AddLast(new Entry(child.Step, null) { Draft = child })).Value;
    }

    private void Rename(Draft child, Entry entry, string path)
    {
        if (child is { Renaming: { } renaming, NewKey: { } key } && key != entry.Step.Name)
        {
            var evidence = keys.Contains(key) ? Evidence.DuplicateKey : identity.And(child.Identity).And(renaming.Evidence);
            if (applier.Judge.Takes(evidence, reason => Describe(ChangeKind.Renamed, path, reason, renaming.Span, entry.Step.Name, key), canApply: !keys.Contains(key)))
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
        var wanted = ordering.Items.Where(item => item.Addition is null && places.ContainsKey(item)).ToList();
        var shown = wanted.ToHashSet();
        var slots = ordering.Moves.Count == 0 ? [] : entries.Where(entry => entry.Draft is not null && shown.Contains(entry.Draft)).Select(entry => places[entry.Draft!]).ToList();
        if (slots.Count == 0 || slots.Select(slot => slot.Value.Draft).SequenceEqual(wanted))
        {
            return;
        }

        var isReordered = isList && slots.Zip(slots.Skip(1)).Any(pair => pair.First.Value.Draft!.Step.Index > pair.Second.Value.Draft!.Step.Index);
        var order = new LinkedList<Entry>();
        var nodes = slots.ToDictionary(slot => slot.Value.Draft!, slot => order.AddLast(slot.Value));
        var moved = wanted.Select((item, rank) => (item, rank)).Where(each => ordering.Moves.TryGetValue(each.item, out var move) && applier.Judge.Takes(
            isReordered ? Evidence.Clash : identity.And(each.item.Identity).And(move.Evidence),
            reason => Describe(ChangeKind.Moved, PathOf(places[each.item].Value.Step), reason, move.Span, isList ? places[each.item].Value.Step.Index : each.item.OldIndex, applier.Placement.IndexOf(each.item)))).ToList();
        moved.ForEach(each => order.Remove(nodes[each.item]));
        foreach (var (item, rank) in moved)
        {
            nodes[item] = rank == 0 ? order.AddFirst(nodes[item].Value) : order.AddAfter(nodes[wanted[rank - 1]], nodes[item].Value);
        }

        foreach (var (slot, entry) in slots.Zip(order))
        {
            (slot.Value, places[entry.Draft!]) = (entry, slot);
        }
    }

    private void Add(Ordering ordering)
    {
        var lastOld = ordering.Items.ToList().FindLastIndex(places.ContainsKey);
        var first = ordering.Items.Select(places.GetValueOrDefault).FirstOrDefault(place => place is not null);
        LinkedListNode<Entry>? previous = null;
        for (var i = 0; i < ordering.Items.Count; i++)
        {
            var item = ordering.Items[i];
            if (item.Addition is not null && !places.ContainsKey(item) && Admit(item) is { } entry)
            {
                places[item] = i > lastOld && (!ordering.IsWindow || (previous ?? first) is null) ? entries.AddLast(entry)
                    : previous is not null ? entries.AddAfter(previous, entry)
                    : entries.AddBefore(first!, entry);
            }

            previous = places.GetValueOrDefault(item, previous!);
        }
    }

    private Entry? Admit(Draft item)
    {
        var value = applier.Build(item, applier.Lineage);
        var step = isList ? applier.Placement.StepOf(item) : new PathStep(item.NewKey ?? "");

        // The data may have gained the same item meanwhile, as it has when one document is synced twice.
        var same = isList ? newcomers.Find(other => Includes(other.Value.Value, value) && !Includes(other.Value.Draft?.Original, value)) : null;
        if (same is not null || (!isList && !step.TryGet(draft.Original, out _) && step.TryGet(current.Value, out var existing) && Includes(existing, value)))
        {
            newcomers.Remove(same!);
            return null;
        }

        var isFree = isList || (item.NewKey is not null && !keys.Contains(step.Name!));
        var isStale = item.Seed is not null && applier.Placement.HasChangedMeanwhile(item.Seed);
        var evidence = !isFree ? Evidence.DuplicateKey : isStale ? Evidence.Clash : identity.And(item.Weakest);
        var isTaken = applier.Judge.Takes(evidence, reason => Describe(ChangeKind.Added, PathOf(step), reason, item.Addition!.Span, null, value, evidence == Evidence.Clash ? item.Original : null), isFree);
        keys.UnionWith(isTaken && !isList ? [step.Name!] : []);
        return isTaken ? new Entry(step, value) { Draft = item } : null;
    }

    private static Change Describe(ChangeKind kind, string path, Evidence reason, SourceSpan span, JsonNode? old, JsonNode? wanted, JsonNode? original = null) =>
        new(kind, path, reason) { OldValue = old?.DeepClone(), NewValue = wanted?.DeepClone(), BaseValue = original?.DeepClone(), Span = span };

    private sealed class Entry(PathStep step, JsonNode? value)
    {
        public PathStep Step { get; set; } = step;

        /// <summary>Its place in the current collection; null when it is new there.</summary>
        public PathStep? OldStep { get; set; }

        public JsonNode? Value { get; private set; } = value;

        public Draft? Draft { get; set; }

        /// <summary>Only its position says that it is the draft's item.</summary>
        public bool IsGuessed { get; set; }

        public void Replace(JsonNode? replacement) => Value = replacement;

        // A value that still has a parent is the caller's.
        public JsonNode? Copy() => Value?.Parent is null ? Value : Value.DeepClone();
    }
}
