using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>Copies a tree with columns in the place of one component's stand-in.</summary>
internal sealed class ColumnWriter(OpenColumns open, IReadOnlyList<Column> columns)
{
    public IReadOnlyList<Node> Rewrite(IReadOnlyList<Node> nodes) => Rewrite(nodes, "\n");

    // In a quote or a list item, the front end has given each of the component's line breaks a prefix.
    private static string LineBreakOf(LoopNode loop) => loop.Separator?.Text is { } text && text.Contains('\n') ? text[text.LastIndexOf('\n')..] : "\n";

    private IReadOnlyList<Node> Rewrite(IReadOnlyList<Node> nodes, string lineBreak) =>
        Node.Flatten(nodes).Any(IsStandIn) ? [.. nodes.SelectMany((node, index) => Rewrite(node, nodes.ElementAtOrDefault(index + 1), lineBreak))] : nodes;

    private IEnumerable<Node> Rewrite(Node node, Node? next, string lineBreak) => node switch
    {
        _ when IsStandIn(node) => open.Write(columns).Select(part => part is TextNode text ? new TextNode(text.Text.Replace("\n", lineBreak), text.Span) : part),
        TextNode text when next is LoopNode loop && loop.Source.Item == open.Item => [new TextNode(open.Head(text.Text, columns, LineBreakOf(loop)), text.Span)],
        LoopNode loop when loop.Source.Item == open.Item && columns is [{ IsBullets: true }] =>
            [new LoopNode(loop.Source, NodeLists.Merge([new TextNode("- ", loop.Span), .. open.Write(columns)]), loop.Separator, loop.Span)],
        LoopNode loop => [new LoopNode(loop.Source, Rewrite(loop.Body, LineBreakOf(loop)), loop.Separator, loop.Span)],
        ConditionNode condition => [NodeLists.WithBodies(condition, body => Rewrite(body, lineBreak))],
        _ => [node],
    };

    private bool IsStandIn(Node node) => node is SlotNode slot && slot.Path == open.StandIn;
}
