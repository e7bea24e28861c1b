namespace MdTemplates.Syntax.Scriban;

/// <summary>Indents the later lines of an included file as Scriban does: when a line starts, so that nothing follows the last line break.</summary>
internal static class LineIndent
{
    public static IReadOnlyList<Node> Of(IReadOnlyList<Node> nodes, string? prefix) => string.IsNullOrEmpty(prefix) ? nodes : Of(nodes, prefix, isDue: false);

    private static List<Node> Of(IReadOnlyList<Node> nodes, string prefix, bool isDue)
    {
        List<Node> indented = [];
        foreach (var node in nodes)
        {
            if (isDue && WritesWholeLines(node))
            {
                indented.Add(node switch
                {
                    LoopNode loop => new LoopNode(loop.Source, Of(loop.Body, prefix, isDue), null, loop.Span),
                    ConditionNode condition => NodeLists.WithBodies(condition, body => Of(body, prefix, isDue)),
                    _ => node,
                });
                continue;
            }

            indented.AddRange(isDue ? [new TextNode(node is TextNode { Text: ['\n', ..] } ? prefix.TrimEnd() : prefix, node.Span with { Length = 0 })] : []);
            isDue = node is TextNode { Text: [.., '\n'] };
            indented.AddRange(node is TextNode { Text: [.. var lines, '\n'] }
                ? [new TextNode(LineText.Indent(lines, prefix) + "\n", node.Span)]
                : NodeLists.Indent([node], prefix));
        }

        return NodeLists.Merge(indented);
    }

    private static bool WritesWholeLines(Node node) => node is ComputedNode { Kind: ComputedKind.Effect }
        || (node is ConditionNode or LoopNode { Separator: null } && NodeLists.Bodies(node).All(EndsLine));

    private static bool EndsLine(IReadOnlyList<Node> body) => body.LastOrDefault(node => !WritesWholeLines(node)) is null or TextNode { Text: [.., '\n'] };
}
