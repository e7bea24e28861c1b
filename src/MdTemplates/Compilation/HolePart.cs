using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>Any run of whole siblings, taken as a node's text.</summary>
/// <param name="node">A value; or a loop or condition that cannot be read, and so is only compared.</param>
internal sealed class HolePart(Node node) : Part
{
    public Node Node { get; } = node;

    /// <summary>
    /// Set where <c>[{text}]({url})</c> is a bare address because the two are equal: the destination's node,
    /// which takes the same text.
    /// </summary>
    public Node? Twin { get; init; }

    /// <summary>The heading that starts each item of the loop around this hole.</summary>
    public BlockPart? ItemHeading { get; set; }

    /// <summary>It is in a branch that is taken when its value is true.</summary>
    public bool IsTested { get; set; }

    /// <summary>The fixed texts that the conditions around it show in its place, such as "none".</summary>
    public HashSet<string> StandIns { get; } = [];
}
