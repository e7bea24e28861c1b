namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lifts what a loop opens with under <c>i === 0</c> out of it. This comes last, as lines are folded by the template's own shape.</summary>
internal static class LoopHeaders
{
    public static IReadOnlyList<Node> Lift(IReadOnlyList<Node> nodes) => [.. nodes.Select(node => node switch
    {
        ConditionNode condition => LoopEnds.WithOneGuard(NodeLists.WithBodies(condition, Lift)),
        LoopNode loop => Lift(new LoopNode(loop.Source, Lift(loop.Body), loop.Separator, loop.Span)),
        _ => node,
    })];

    private static Node Lift(LoopNode loop) =>
        loop.Source.Collection is PathExpression ? LoopEnds.Lift(loop, condition => IsHeader(condition.Branches[0], loop.Source.Item), _ => false) : loop;

    private static bool IsHeader(Branch branch, Variable item) =>
        branch.Test is ComputedTest test && test.FirstOf == item && branch.Body.All(node => IsFreeOf(item, node));

    private static bool IsFreeOf(Variable item, Node node) => node is TextNode || (node is SlotNode { Default: null } slot && slot.Path.Root != item);
}
