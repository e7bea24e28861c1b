namespace MdTemplates.Syntax;

/// <summary>Writes its body once for each item of a list, or each entry of an object.</summary>
internal sealed class LoopNode(ItemSource source, IReadOnlyList<Node> body, TextNode? separator, SourceSpan span) : Node(span)
{
    public ItemSource Source { get; } = source;

    public IReadOnlyList<Node> Body { get; } = body;

    /// <summary>What stands between two items.</summary>
    public TextNode? Separator { get; } = separator;

    /// <summary>Each item shows read-only text, which adding, removing or moving one would change.</summary>
    public bool IsFixed { get; } = ShowsReadOnly(body);

    public override IEnumerable<Node> Children => Separator is null ? Body : Body.Append(Separator);

    private static bool ShowsReadOnly(IEnumerable<Node> nodes) =>
        nodes.Any(node => node is ComputedNode { IsReadOnly: true } || (node is ConditionNode && ShowsReadOnly(node.Children)));
}
