using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.Merging;

/// <summary>
/// Holds the changes that would break the data's type or schema. Most faults name their change by their path. A rule
/// may span several changes, though, and then those to blame are found by trying them: all together, then by halves.
/// </summary>
internal sealed class Gate
{
    private readonly Draft root;
    private readonly Placement placement;
    private readonly JsonNode? current;
    private readonly SyncOptions options;
    private readonly Contract contract;
    private readonly Relocations? relocations;
    private readonly HashSet<(string Place, string? Rule)> excused = [];
    private readonly Dictionary<(ChangeKind, string), Evidence> held = [];

    private Gate(Draft root, Placement placement, JsonNode? current, SyncOptions options, Contract contract)
    {
        // In other data than the original, items land elsewhere.
        this.placement = ReferenceEquals(root.Original, current) ? placement : Applier.Rehearse(root, current, placement).Placement;
        (this.root, this.current, this.options, this.contract) = (root, current, options, contract);
        relocations = ReferenceEquals(root.Original, current) ? null : new Relocations(root.Original, current);
    }

    /// <summary>Applies the drafts that pass to the current data. The placement is that in the original.</summary>
    public static Merge Apply(Draft root, Placement placement, JsonNode? current, SyncOptions options, Contract contract) =>
        new Gate(root, placement, current, options, contract).Apply();

    private static (ChangeKind, string) KeyOf(Change change) => (change.Kind, change.Path);

    private Merge Apply()
    {
        var all = Run();
        var taken = contract.Type is null ? null : all.Judge.Changes.FindAll(change => !change.IsHeld);
        if (taken is not { Count: > 0 })
        {
            return all;
        }

        excused.UnionWith(contract.Check(current).Select(fault => (fault.Path, fault.Rule)));
        ExcuseAccepted(taken, all.Judge);
        var faults = Faults(all).ToList();
        if (faults.Count == 0)
        {
            return all;
        }

        HoldByPath(all, faults);
        HoldByTrial(taken, TypeMessages.Breaks(faults[0]));
        return Run();
    }

    // One fault may hide another, and a change may have needed one that is now held.
    private void HoldByPath(Merge merge, List<Fault> faults)
    {
        while (faults.Count > 0)
        {
            var (culprits, count) = (new Culprits(merge), held.Count);
            foreach (var fault in faults)
            {
                if (culprits.Of(fault) is { } change)
                {
                    held.TryAdd(KeyOf(change), TypeMessages.Breaks(fault));
                }
            }

            if (held.Count == count)
            {
                return;
            }

            merge = Run();
            faults = [.. Faults(merge)];
        }
    }

    private void HoldByTrial(List<Change> taken, Evidence reason)
    {
        static bool IsDeparture(Change change) => change.Kind == ChangeKind.Removed && change.Evidence == Evidence.MovedBetweenLists;

        var open = taken.FindAll(change => !IsHeld(change));
        var others = open.FindAll(change => !IsDeparture(change));
        open.ForEach(change => held[KeyOf(change)] = reason);
        Admit(others);

        // One change may have needed a later one.
        Admit(others.FindAll(IsHeld));

        // An item must not leave one list while its arrival in another is held.
        if (!taken.Exists(change => change.Kind == ChangeKind.Added && IsHeld(change)))
        {
            Admit(open.FindAll(IsDeparture));
        }
    }

    private bool IsHeld(Change change) => held.ContainsKey(KeyOf(change));

    // The caller may overrule a schema and leave a member unset, but not overrule a C# type.
    private void ExcuseAccepted(List<Change> taken, Judge judge)
    {
        var others = taken.FindAll(change => !judge.IsAccepted(change));
        if (others.Count < taken.Count)
        {
            others.ForEach(change => held[KeyOf(change)] = Evidence.Missing);
            var accepted = Run();
            var faults = contract.Check(accepted.Data).Where(fault => fault.CanBeAccepted);
            excused.UnionWith(faults.Select(fault => (accepted.Lineage!.Identify(accepted.Data, fault.Steps), fault.Rule)));
            held.Clear();
        }
    }

    private void Admit(List<Change> changes)
    {
        changes.ForEach(change => held.Remove(KeyOf(change)));
        if (changes.Count == 0 || Faults(Run()).FirstOrDefault() is not { } fault)
        {
            return;
        }

        changes.ForEach(change => held[KeyOf(change)] = TypeMessages.Breaks(fault));
        if (changes.Count > 1)
        {
            Admit(changes[..(changes.Count / 2)]);
            Admit(changes[(changes.Count / 2)..]);
        }
    }

    private Merge Run()
    {
        var judge = new Judge(options) { Veto = held.Count == 0 ? null : change => held.GetValueOrDefault(KeyOf(change)) };
        var lineage = contract.Type is null ? null : new Lineage(current, placement);
        var applier = new Applier(judge, placement) { Lineage = lineage, Relocations = relocations };
        return new Merge(applier.Apply(root, current), judge, placement, lineage);
    }

    private IEnumerable<Fault> Faults(Merge merge) =>
        contract.Check(merge.Data).Where(fault => !IsExcused(fault, merge) && fault.IsHarmless?.Invoke() != true);

    private bool IsExcused(Fault fault, Merge merge) =>
        fault.Rule is not null && excused.Contains((merge.Lineage!.Identify(merge.Data, fault.Steps), fault.Rule));
}
