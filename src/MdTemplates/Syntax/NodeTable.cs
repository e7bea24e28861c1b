namespace MdTemplates.Syntax;

/// <summary>One value for each of a few nodes, in the order added. There is one for every row of a table, so it starts small.</summary>
internal sealed class NodeTable<T>
    where T : class
{
    private const int LongestScan = 16;

    private readonly List<Node> nodes = [];
    private readonly List<T> values = [];
    private Dictionary<Node, T>? index;

    public IReadOnlyList<T> Values => values;

    public T? this[Node node] => index is not null ? index.GetValueOrDefault(node) : nodes.IndexOf(node) is >= 0 and var at ? values[at] : null;

    public T Add(Node node, T value)
    {
        nodes.Add(node);
        values.Add(value);
        if (nodes.Count > LongestScan)
        {
            index ??= [];
            for (var at = index.Count; at < nodes.Count; at++)
            {
                index.TryAdd(nodes[at], values[at]);
            }
        }

        return value;
    }
}
