using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>One of several runs of parts.</summary>
/// <param name="node">The condition; null when the branches are two spellings of the same data.</param>
/// <param name="branches">In the order of the condition's branches.</param>
internal sealed class ChoicePart(ConditionNode? node, IReadOnlyList<IReadOnlyList<Part>> branches) : Part
{
    public ConditionNode? Node { get; } = node;

    public IReadOnlyList<IReadOnlyList<Part>> Branches { get; } = branches;

    public override IEnumerable<Part> Children => Branches.SelectMany(branch => branch);
}
