namespace MdTemplates.Syntax;

/// <summary>Writes the first branch whose test holds. The last branch, and no other, has no test; it may be empty.</summary>
internal sealed class ConditionNode(IReadOnlyList<Branch> branches, SourceSpan span) : Node(span)
{
    public IReadOnlyList<Branch> Branches { get; } = branches;

    public override IEnumerable<Node> Children => Branches.SelectMany(branch => branch.Body);
}
