using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Merging;

/// <summary>Applies a draft's edits to the current data, which need not be the draft's original: this is also the three-way merge.</summary>
/// <param name="judge">Decides on each change.</param>
/// <param name="placement">What a rehearsal with every edit showed.</param>
internal sealed class Applier(Judge judge, Placement placement)
{
    public Judge Judge => judge;

    public Placement Placement => placement;

    /// <summary>It is the rehearsal, and fills the placement.</summary>
    public bool IsRehearsal { get; private init; }

    /// <summary>Records where the result's parts came from, if set.</summary>
    public Lineage? Lineage { get; init; }

    /// <summary>Set when the current data is not the original.</summary>
    public Relocations? Relocations { get; init; }

    /// <summary>The data with every edit, held or not, and where each item ends up in it.</summary>
    public static (JsonNode? Data, Placement Placement) Rehearse(Draft root, JsonNode? current, Placement? earlier = null)
    {
        var applier = new Applier(Judge.TakeAll, new Placement(earlier)) { IsRehearsal = true };
        return (applier.Apply(root, current), applier.Placement);
    }

    /// <summary>The data with the edits that the judge takes. The input is not changed.</summary>
    public JsonNode? Apply(Draft root, JsonNode? current) => Apply(root, new Current(current, root.Exists, ""), Evidence.Exact).Value;

    /// <summary>An item with all that the document says about it. A new one has its members in its siblings' order.</summary>
    public JsonNode? Build(Draft item, Lineage? lineage = null)
    {
        var value = TakingAll(lineage).Apply(item, new Current(item.Original, item.Exists, ""), Evidence.Exact).Value;
        if (item.Exists || item.Value is not null || item.Example is not JsonObject sibling || (value ?? new JsonObject()) is not JsonObject members)
        {
            return value;
        }

        var sorted = members.OrderBy(member => (uint)sibling.IndexOf(member.Key)).ToList();
        members.Clear();
        return new JsonObject(sorted);
    }

    /// <summary>A copy of the current value with the edits applied.</summary>
    public Current Apply(Draft draft, Current current, Evidence identity)
    {
        Cancellation.Check();
        identity = identity.And(draft.Identity);
        if (draft.Value is { } proposal)
        {
            return Replace(draft, proposal, current, identity.And(proposal.Evidence));
        }

        if (draft.Orderings is null && FirstEdited(draft) is null)
        {
            return current.Copy();
        }

        return current.Value == draft.Original && MemberApplier.Suffices(draft)
            ? current with { Value = MemberApplier.Apply(this, draft, current.Path, identity) }
            : Rearrange(draft, current, identity);
    }

    private static Draft? FirstEdited(Draft draft)
    {
        for (var i = 0; i < draft.Children.Count; i++)
        {
            if (draft.Children[i].HasEdits)
            {
                return draft.Children[i];
            }
        }

        return null;
    }

    private Current Rearrange(Draft draft, Current current, Evidence identity)
    {
        var isList = draft.Original is not null ? draft.Original is JsonArray
            : draft.Orderings is [var ordering, ..] ? !ordering.IsObject
            : FirstEdited(draft)!.Step.Name is null;
        if (isList && IsDone(draft, current.Value))
        {
            return current.Copy();
        }

        if (isList ? current.Value is JsonArray : current.Value is JsonObject)
        {
            return current with { Value = new CollectionApplier(this, draft, current, identity).Apply() };
        }

        // The collection is new, or is no longer there to edit.
        if (draft.Original is null && current.Value is null)
        {
            var made = new CollectionApplier(this, draft, current with { Value = isList ? new JsonArray() : new JsonObject() }, identity).Apply();
            return JsonText.ValuesOf(made).Any() || draft.IsNew ? current with { Value = made, Exists = true } : current;
        }

        var start = draft.Original is JsonValue ? new JsonObject() : draft.Original ?? (isList ? new JsonArray() : new JsonObject());
        var whole = new CollectionApplier(TakingAll(), draft, new Current(start, true, ""), identity).Apply();
        var weakest = draft.Weakest;
        return Replace(draft, new Proposal(whole, weakest, draft.FirstSpan), current, identity.And(weakest));
    }

    private static string? MergeTexts(JsonNode? original, JsonNode? current, JsonNode? wanted) =>
        JsonText.IsString(original, out var was) && JsonText.IsString(current, out var ours) && JsonText.IsString(wanted, out var theirs)
            ? TextMerge.Merge(was, ours, theirs)
            : null;

    private Applier TakingAll(Lineage? lineage = null) => new(Judge.TakeAll, placement) { IsRehearsal = IsRehearsal, Lineage = lineage };

    // The list has these edits already, and pairing its items anew could only get them wrong. An item that it lacks may have gone elsewhere, though.
    private bool IsDone(Draft list, JsonNode? current) => Relocations is not null && list.Exists && !JsonNode.DeepEquals(list.Original, current)
        && !list.Removed().Any(item => item.Removal!.Evidence == Evidence.MovedBetweenLists) && !Relocations.HasAny(list)
        && JsonNode.DeepEquals(new Applier(Judge.TakeAll, placement).Apply(list, list.Original), current);

    private Current Replace(Draft draft, Proposal proposal, Current current, Evidence evidence)
    {
        if (proposal.WithoutLoss is not { } withoutLoss)
        {
            return Replace(draft.Original, proposal.Value, proposal.Span, current, evidence);
        }

        // The real edits and the loss are two changes, so that the one need not wait for the other.
        var safe = withoutLoss == draft.Original?.ToString() ? current : Replace(draft.Original, withoutLoss, proposal.Span, current, evidence);
        return safe == current && withoutLoss != draft.Original?.ToString() && evidence.Holds
            ? safe
            : Replace(withoutLoss, proposal.Value, proposal.Span, safe, proposal.Rest);
    }

    private Current Replace(JsonNode? original, JsonNode? wanted, SourceSpan span, Current current, Evidence evidence)
    {
        if (!JsonNode.DeepEquals(original, current.Value))
        {
            var merged = JsonNode.DeepEquals(wanted, current.Value) ? wanted : MergeTexts(original, current.Value, wanted);
            if (JsonNode.DeepEquals(merged ?? wanted, current.Value))
            {
                return current.Copy();
            }

            (wanted, evidence) = merged is null ? (wanted, Evidence.Clash) : (merged, evidence.And(Evidence.Merged));
        }

        Change Describe(Evidence reason) => new(current.Exists ? ChangeKind.Modified : ChangeKind.Added, current.Path, reason)
        {
            OldValue = current.Value?.DeepClone(),
            NewValue = wanted?.DeepClone(),
            BaseValue = evidence == Evidence.Clash ? original?.DeepClone() : null,
            Span = span,
        };
        var stored = wanted;
        return judge.Takes(evidence, Describe, ref stored) ? current with { Value = stored?.DeepClone(), Exists = true } : current.Copy();
    }
}
