namespace MdTemplates.Syntax.Composition;

/// <summary>Makes fresh nodes for content that is shown more than once, since later stages tell nodes apart by identity.</summary>
internal static class NodeCopy
{
    public static List<Node> Of(IEnumerable<Node> nodes) => [.. nodes.Select(Of)];

    private static Node Of(Node node) => node switch
    {
        ConditionNode condition => NodeLists.WithBodies(condition, Of),
        LoopNode loop => new LoopNode(loop.Source, Of(loop.Body), (TextNode?)loop.Separator?.Copy(), node.Span),
        _ => node.Copy(),
    };
}
