using MdTemplates.Data;

namespace MdTemplates.Binding;

/// <summary>What becomes of the drafted items when every edit is applied to some data. Only a rehearsal of the merge can tell.</summary>
internal sealed class Placement
{
    private readonly Dictionary<Draft, int> indexes;
    private readonly HashSet<Draft> changedMeanwhile = [];

    /// <param name="earlier">Gives the places of the items that this rehearsal does not reach.</param>
    public Placement(Placement? earlier = null) => indexes = earlier is null ? [] : new(earlier.indexes);

    /// <summary>Its index in its collection; -1 when it is removed, or when no item of its collection is added, removed or moved.</summary>
    public int IndexOf(Draft item) => indexes.GetValueOrDefault(item, -1);

    /// <summary>An added item has its place in the result, and any other its place in the original.</summary>
    public PathStep StepOf(Draft draft) => draft.Addition is not null && indexes.TryGetValue(draft, out var index) ? new PathStep(index) : draft.Step;

    public string PathOf(Draft draft) => draft.PathBy(StepOf);

    /// <summary>For an item to remove: the data no longer has it as it was.</summary>
    public bool HasChangedMeanwhile(Draft item) => changedMeanwhile.Contains(item);

    public void NoteIndex(Draft item, int index) => indexes[item] = index;

    public void NoteChangedMeanwhile(Draft item) => changedMeanwhile.Add(item);
}
