using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>A value of the rendered page whose text was changed, with nothing around it.</summary>
/// <param name="Value">What the render wrote.</param>
/// <param name="Trace">The trace that holds it.</param>
/// <param name="Items">The loops' items that it is in, from the outside in.</param>
/// <param name="Start">Where it starts in the edited page.</param>
internal sealed record Window(Written Value, Trace Trace, IReadOnlyList<(Written Loop, Trace Item)> Items, int Start)
{
    /// <summary>What changed, in offsets of the two pages.</summary>
    public List<Hunk> Changes { get; } = [];

    /// <summary>Where it ends in the edited page.</summary>
    public int End => Value.End + Changes[^1].NewEnd - Changes[^1].OldEnd;
}
