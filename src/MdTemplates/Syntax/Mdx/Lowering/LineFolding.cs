namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>
/// A condition or a loop alone on its line leaves a blank line when it writes nothing, and that would split a table,
/// a list or a paragraph. Where it would, this moves the line's prefix and break inside the node.
/// </summary>
internal static class LineFolding
{
    public static IReadOnlyList<Node> Fold(IReadOnlyList<Node> nodes)
    {
        // Items can only own their line breaks if the last one has a break too.
        var needsBreak = nodes is [.., var last] && PrefixAt(nodes, nodes.Count - 1, startsLine: true) is not null && SplitsItself(last);
        return Fold(needsBreak ? [.. nodes, new TextNode("\n", nodes[^1].Span)] : nodes, startsLine: true, isDocument: true);
    }

    private static List<Node> Fold(IReadOnlyList<Node> original, bool startsLine, bool isDocument = false)
    {
        var nodes = original.ToList();
        for (var index = 0; index < nodes.Count; index++)
        {
            var node = nodes[index];
            if (node is not (ConditionNode or LoopNode))
            {
                continue;
            }

            var prefix = PrefixAt(original, index, startsLine);
            if (prefix is not null && nodes.ElementAtOrDefault(index + 1) is TextNode after && LineText.LeadingBreak(after.Text) is > 0 and var length)
            {
                var rest = after.Text[length..];
                var isNextBlank = LineText.StartsWithBlankLine(rest) || (isDocument && rest.Length == 0 && index + 2 == nodes.Count);
                if (SplitsItself(node) || (!isNextBlank && MayEndBlank(node)))
                {
                    if (prefix.Length > 0 && nodes[index - 1] is TextNode before)
                    {
                        nodes[index - 1] = new TextNode(before.Text[..^prefix.Length], before.Span);
                    }

                    nodes[index] = OwnLine(node, prefix, after.Text[..length]);
                    nodes[index + 1] = new TextNode(rest, after.Span);
                    continue;
                }
            }

            nodes[index] = FoldInside(node, startsLine: prefix is "");
        }

        return NodeLists.Merge(nodes);
    }

    private static Node FoldInside(Node node, bool startsLine) => node is LoopNode loop
        ? new LoopNode(loop.Source, Fold(loop.Body, startsLine && loop.Separator is null or { Text: [.., '\n'] }), loop.Separator, loop.Span)
        : NodeLists.WithBodies((ConditionNode)node, body => Fold(body, startsLine));

    private static Node OwnLine(Node node, string prefix, string lineBreak)
    {
        return node switch
        {
            LoopNode loop when loop.Separator?.Text == "\n" + prefix && lineBreak == "\n" => new LoopNode(loop.Source, AsLine(loop.Body), null, loop.Span),
            LoopNode loop => new ConditionNode([new Branch(new AnyItemsTest(loop.Source), NodeLists.Merge(Enclose([FoldInside(loop, prefix is "")]))), new Branch(null, [])], loop.Span),
            _ => NodeLists.WithBodies((ConditionNode)node, AsLine),
        };

        IReadOnlyList<Node> AsLine(IReadOnlyList<Node> body) => body.Count == 0 ? body : Fold(NodeLists.Merge(Enclose(body)), startsLine: true);

        Node[] Enclose(IReadOnlyList<Node> body) => [new TextNode(prefix, node.Span), .. body, new TextNode(lineBreak, node.Span)];
    }

    private static string? PrefixAt(IReadOnlyList<Node> nodes, int index, bool startsLine) =>
        index == 0 ? (startsLine ? "" : null) : nodes[index - 1] is TextNode before ? LineText.TrailingPrefix(before.Text, startsLine && index == 1) : null;

    /// <summary>Whether the last line that the node writes can be blank.</summary>
    private static bool MayEndBlank(Node node) => node is LoopNode || NodeLists.Bodies(node).Any(MayEndBlank);

    private static bool MayEndBlank(IReadOnlyList<Node> body) => body.Count == 0 || (LastLine(body) is { } last && MayEndBlank(last));

    /// <summary>Whether a blank line can fall inside what the node writes, and only folding the node itself prevents it.</summary>
    private static bool SplitsItself(Node node) => NodeLists.Bodies(node).Any(body =>
        (node is LoopNode { Separator.Text: ['\n', .. var rest] } && !rest.Contains('\n') && MayEndBlank(body))
        || (body is [var first, TextNode next, ..] && MayEndBlank(first) && LineText.LeadingBreak(next.Text) is > 0 and var length
            && !LineText.StartsWithBlankLine(next.Text.AsSpan(length)))
        || (LastLine(body) is { } last && SplitsItself(last)));

    private static Node? LastLine(IReadOnlyList<Node> body) => body.Count > 0 && PrefixAt(body, body.Count - 1, startsLine: true) is not null ? body[^1] : null;
}
