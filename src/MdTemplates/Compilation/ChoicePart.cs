using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>One of several runs of parts.</summary>
/// <param name="node">The condition; null when the branches are two spellings of the same data.</param>
/// <param name="branches">In the order of the condition's branches.</param>
internal sealed class ChoicePart(ConditionNode? node, IReadOnlyList<IReadOnlyList<Part>> branches) : Part
{
    public ConditionNode? Node { get; } = node;

    public IReadOnlyList<IReadOnlyList<Part>> Branches { get; } = branches;

    /// <summary>
    /// Each branch shows the value that it tests, as in <c>a ?? b</c>. A document cannot tell them apart,
    /// and need not: the text is that of the first that has a value.
    /// </summary>
    public bool IsFallback { get; } = node?.Branches.All(branch => branch.Body is [SlotNode slot] && branch.Test switch
    {
        TruthyTest test => test.Subject.IsSameAs(slot.Path),
        NotTest { Operand: EqualsTest { Value: null } test } => test.Subject.IsSameAs(slot.Path),
        var test => test is null,
    }) == true;

    public override IEnumerable<Part> Children => Branches.SelectMany(branch => branch);
}
