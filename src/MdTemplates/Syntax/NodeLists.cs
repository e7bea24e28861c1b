namespace MdTemplates.Syntax;

/// <summary>Rewrites sequences of nodes. The nodes that go in must not be used again.</summary>
internal static class NodeLists
{
    /// <summary>Joins neighbouring texts and drops empty ones.</summary>
    public static List<Node> Merge(IEnumerable<Node> nodes)
    {
        List<Node> merged = [];
        List<TextNode> run = [];
        foreach (var node in nodes.Where(node => node is not TextNode { Text: "" }))
        {
            if (node is TextNode text)
            {
                run.Add(text);
            }
            else
            {
                CloseRun();
                merged.Add(node);
            }
        }

        CloseRun();
        return merged;

        void CloseRun()
        {
            if (run is [{ Span: var first }, ..])
            {
                var end = run.Where(text => text.Span.File == first.File).Max(text => text.Span.Start + text.Span.Length);
                merged.Add(new TextNode(string.Concat(run.Select(text => text.Text)), first with { Length = end - first.Start }));
                run.Clear();
            }
        }
    }

    /// <summary>Puts the prefix after every line break of the fixed text, at any depth.</summary>
    public static IReadOnlyList<Node> Indent(IReadOnlyList<Node> nodes, string? prefix) => string.IsNullOrEmpty(prefix) ? nodes : [.. nodes.Select(node => node switch
    {
        TextNode text => Indent(text, prefix),
        ConditionNode condition => WithBodies(condition, body => Indent(body, prefix)),
        LoopNode loop => new LoopNode(loop.Source, Indent(loop.Body, prefix), loop.Separator is null ? null : Indent(loop.Separator, prefix), loop.Span),
        _ => node,
    })];

    public static ConditionNode WithBodies(ConditionNode condition, Func<IReadOnlyList<Node>, IReadOnlyList<Node>> rewrite) =>
        new([.. condition.Branches.Select(branch => branch with { Body = rewrite(branch.Body) })], condition.Span);

    /// <summary>The alternatives of a condition, or the one body of a loop.</summary>
    public static IEnumerable<IReadOnlyList<Node>> Bodies(Node node) => node switch
    {
        ConditionNode condition => condition.Branches.Select(branch => branch.Body),
        LoopNode loop => [loop.Body],
        _ => [],
    };

    private static TextNode Indent(TextNode text, string prefix) => new(LineText.Indent(text.Text, prefix), text.Span);
}
