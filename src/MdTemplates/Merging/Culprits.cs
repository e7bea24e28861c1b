using MdTemplates.Typing;

namespace MdTemplates.Merging;

/// <summary>Blames a fault on a change by their paths: the one change to the value that decides the fault must be its cause.</summary>
internal sealed class Culprits
{
    private readonly Merge merge;
    private readonly ILookup<string, Change> at;
    private readonly ILookup<string, Change> below;

    public Culprits(Merge merge)
    {
        this.merge = merge;
        var taken = merge.Judge.Changes.Where(change => !change.IsHeld).DistinctBy(change => (change.Kind, change.Path)).ToList();

        // A move changes its list, and not its item.
        at = taken.Where(change => change.Kind != ChangeKind.Moved).ToLookup(change => change.Path);
        below = taken.SelectMany(change => PathSet.Above(change.Path), (change, outer) => (change, outer)).ToLookup(each => each.outer, each => each.change);
    }

    /// <summary>Null when several changes, or none, reach that value.</summary>
    public Change? Of(Fault fault) => Reaching(fault).Take(2).ToList() is [var only] ? only : null;

    private IEnumerable<Change> Reaching(Fault fault)
    {
        var (node, path) = (merge.Data, "");
        var changes = at[path];
        foreach (var step in fault.Steps.Take(fault.Scope))
        {
            // An added item may have the same path as an old one.
            var old = merge.Lineage!.OldPlace(node, step);
            path = (old ?? merge.Lineage.NewPlace(node, step)).AppendTo(path);
            var own = at[path].Where(change => change.Kind == ChangeKind.Added ? old is null : old is not null);
            changes = changes.Concat(own);
            if (old is null && own.Any())
            {
                return changes;
            }

            step.TryGet(node, out node);
        }

        return changes.Concat(below[path]);
    }
}
