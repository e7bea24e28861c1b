using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Typing;

namespace MdTemplates.Merging;

/// <summary>
/// Holds the changes that would break the data's type or schema. A rule may span several values, so the changes
/// to blame are found by trying them: all together, then by halves.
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
        var taken = all.Judge.Changes.FindAll(change => !change.IsHeld);
        if (contract.Type is null || taken.Count == 0)
        {
            return all;
        }

        excused.UnionWith(contract.Check(current).Select(fault => (fault.Path, fault.Rule)));
        ExcuseAccepted(taken);
        if (FirstFault(all) is not { } fault)
        {
            return all;
        }

        // An item must not leave one list while its arrival in another is held.
        var departures = taken.FindAll(change => change.Kind == ChangeKind.Removed && change.Evidence == Evidence.MovedBetweenLists);
        var others = taken.Except(departures).ToList();
        taken.ForEach(change => held[KeyOf(change)] = TypeMessages.Breaks(fault));
        Admit(others);

        // One change may have needed a later one.
        Admit(others.FindAll(change => held.ContainsKey(KeyOf(change))));
        if (!others.Exists(change => change.Kind == ChangeKind.Added && held.ContainsKey(KeyOf(change))))
        {
            Admit(departures);
        }

        return Run();
    }

    // The caller may overrule a schema and leave a member unset, but not overrule a C# type.
    private void ExcuseAccepted(List<Change> taken)
    {
        var others = taken.FindAll(change => !options.Accept.Any(path => DataPath.IsWithin(change.Path, path)));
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
        if (changes.Count == 0 || FirstFault(Run()) is not { } fault)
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
        var judge = new Judge(options) { Veto = change => held.GetValueOrDefault(KeyOf(change)) };
        var lineage = contract.Type is null ? null : new Lineage(current, placement);
        var applier = new Applier(judge, placement) { Lineage = lineage, Relocations = relocations };
        return new Merge(applier.Apply(root, current), judge, placement, lineage);
    }

    private Fault? FirstFault(Merge merge) => contract.Check(merge.Data).Find(fault =>
        (fault.Rule is null || !excused.Contains((merge.Lineage!.Identify(merge.Data, fault.Steps), fault.Rule))) && fault.IsHarmless?.Invoke() != true);
}
