namespace MdTemplates.Syntax;

/// <summary>
/// Moves what a loop writes only with its first or last item out of the loop. A header then belongs to the list and not to an item,
/// so that item can move or go. The text that is rendered stays the same.
/// </summary>
internal static class LoopEnds
{
    /// <summary>The loop as "if it has items: header, loop, footer"; the loop itself if it has neither.</summary>
    /// <param name="loop">A loop whose items are the same each time they are asked for.</param>
    /// <param name="isHeader">Whether a condition's test holds for the first item alone, and its body means the same outside the loop.</param>
    /// <param name="isFooter">The same for the last item.</param>
    public static Node Lift(LoopNode loop, Func<ConditionNode, bool> isHeader, Func<ConditionNode, bool> isFooter)
    {
        var body = loop.Body.ToList();
        var header = Take(body, isHeader);
        body.Reverse();
        var footer = Take(body, isFooter);
        body.Reverse();
        if ((header is null && footer is null) || body.All(IsBlank))
        {
            return loop;
        }

        (header, footer) = (header ?? End.None, footer ?? End.None);
        Node[] ownSeparator = loop.Separator is null ? [] : [loop.Separator];
        var between = NodeLists.Merge([.. footer.Otherwise, .. footer.Margin, .. ownSeparator, .. header.Margin, .. header.Otherwise]);
        if (!StandApart(header.Body, body, between, footer.Body))
        {
            return loop;
        }

        var items = new LoopNode(loop.Source, body, (TextNode?)between.SingleOrDefault(), loop.Span);
        var whole = NodeLists.Merge([.. header.Margin, .. header.Body, items, .. footer.Body, .. footer.Margin]);
        return new ConditionNode([new Branch(new AnyItemsTest(loop.Source), whole), new Branch(null, [])], loop.Span);
    }

    /// <summary>Asks once whether a lifted loop has items. Asked twice, a page without them could be read in two ways.</summary>
    public static ConditionNode WithOneGuard(ConditionNode outer)
    {
        if (outer.Branches is not [var guarded, { Body: [] } otherwise])
        {
            return outer;
        }

        if (guarded.Body is [ConditionNode only] && ItemsOf(only) is { } items && HoldsWith(items, guarded.Test))
        {
            // For a value that is no list, both tests still decide.
            var test = new AnyItemsTest(items, Test.Both(guarded.Test, new AnyItemsTest(items)));
            return new ConditionNode([only.Branches[0] with { Test = test }, otherwise], outer.Span);
        }

        if (guarded.Test is not AnyItemsTest { Otherwise: null } guard)
        {
            return outer;
        }

        var body = guarded.Body.SelectMany(node => node is ConditionNode inner && ItemsOf(inner) == guard.Source ? inner.Branches[0].Body : [node]);
        return new ConditionNode([guarded with { Body = NodeLists.Merge(body) }, otherwise], outer.Span);
    }

    /// <summary>The items of the loop that the condition was put around; null for any other condition.</summary>
    private static ItemSource? ItemsOf(ConditionNode condition) =>
        condition.Branches is [{ Test: AnyItemsTest { Otherwise: null } test } guarded, { Body: [] }]
        && guarded.Body.Any(node => node is LoopNode loop && loop.Source == test.Source) ? test.Source : null;

    /// <summary>Whether the test holds whenever a list has such items.</summary>
    private static bool HoldsWith(ItemSource items, Test? test) => items.Collection is PathExpression list && test switch
    {
        TruthyTest truthy => list.IsSameAs(truthy.Subject),
        AnyItemsTest { Source: { Collection: PathExpression counted, Filter: null, Offset: 0, Limit: null } } => list.IsSameAs(counted),
        _ => false,
    };

    private static bool IsBlank(Node node) => node is TextNode text && string.IsNullOrWhiteSpace(text.Text);

    /// <summary>An end that is closer to its item than the items are to each other shares that item's block, and so is a part of it.</summary>
    private static bool StandApart(IReadOnlyList<Node> header, List<Node> body, List<Node> between, IReadOnlyList<Node> footer)
    {
        var breaks = Breaks(body, between, body);
        var itemsRunTogether = between.Count == 0 && body[0] is not TextNode && body[^1] is not TextNode;

        // Text between lines of items may share a block with either item.
        var hasTextBetweenLines = breaks > 0 && !between.All(IsBlank);
        return !itemsRunTogether && !hasTextBetweenLines
            && (header.Count == 0 || Breaks(header, [], body) >= breaks)
            && (footer.Count == 0 || Breaks(body, [], footer) >= breaks);
    }

    /// <summary>How the fixed text parts some nodes from the next: 0 within a line, 1 by a line break, and 2 by a blank line.</summary>
    private static int Breaks(IReadOnlyList<Node> before, IReadOnlyList<Node> between, IReadOnlyList<Node> after)
    {
        var tail = TextOf(before.TakeLast(1));
        var head = TextOf(after.Take(1));
        var gap = tail[tail.TrimEnd().Length..] + TextOf(between) + head[..^head.TrimStart().Length];
        return Math.Min(gap.Count(character => character == '\n'), 2);
    }

    private static string TextOf(IEnumerable<Node> nodes) => string.Concat(nodes.OfType<TextNode>().Select(text => text.Text));

    /// <summary>Removes the wanted condition from the start of the nodes, with the white space before it.</summary>
    private static End? Take(List<Node> nodes, Func<ConditionNode, bool> isWanted)
    {
        List<Node> margin = [.. nodes.Take(1).Where(IsBlank)];
        if (nodes.ElementAtOrDefault(margin.Count) is not ConditionNode { Branches: [var once, { Body: [] or [TextNode] } otherwise] } condition
            || !isWanted(condition))
        {
            return null;
        }

        nodes.RemoveRange(0, margin.Count + 1);
        return new End(margin, once.Body, otherwise.Body);
    }

    /// <summary>A header or a footer.</summary>
    /// <param name="Margin">The white space between it and the body's edge, which every item writes.</param>
    /// <param name="Body">What the item at this end writes.</param>
    /// <param name="Otherwise">The text that the other items write in its place.</param>
    private sealed record End(IReadOnlyList<Node> Margin, IReadOnlyList<Node> Body, IReadOnlyList<Node> Otherwise)
    {
        public static End None { get; } = new([], [], []);
    }
}
