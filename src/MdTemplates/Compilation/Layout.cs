using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>What the skeletons show about each node: its context, and whether a document shows it at all.</summary>
internal sealed class Layout(Dialect dialect)
{
    private readonly Dictionary<Node, SlotContext> contexts = [];
    private readonly Dictionary<Node, List<Mark>> marks = [];
    private readonly HashSet<Node> placed = [];
    private readonly HashSet<Node> holes = [];

    public SlotContext ContextOf(Node node) => contexts.TryGetValue(node, out var context) ? context : SlotContext.Unseen;

    /// <summary>In the order of their offsets; null for none.</summary>
    public List<Mark>? MarksIn(Node node) => marks.Count > 0 && marks.TryGetValue(node, out var found) ? found : null;

    /// <summary>Whether the pattern has a part for the node, so that a document without it lacks something.</summary>
    public bool IsPlaced(Node node) => placed.Contains(node);

    public void Place(Node node) => placed.Add(node);

    /// <summary>Whether the pattern takes the node's text as a whole: a value's, or that of a loop or condition that cannot be read.</summary>
    public bool IsHole(Node node) => node is ValueNode || holes.Contains(node);

    public void PlaceHole(Node node)
    {
        Place(node);
        holes.Add(node);
    }

    public void Place(ValueNode value, Skeleton skeleton, TokenRange tokens)
    {
        Place(value);
        Describe(value, skeleton, tokens);
    }

    /// <summary>Learns the context from the first skeleton that shows the value.</summary>
    public void Describe(ValueNode value, Skeleton skeleton, TokenRange tokens)
    {
        if (contexts.ContainsKey(value))
        {
            return;
        }

        var finder = new ContextFinder(skeleton.Document, tokens, skeleton.PlaceOf(value));
        var context = contexts[value] = finder.Find(dialect.IndentsValues);
        if (finder.Enclosure(context) is var (start, end, delimiter) && skeleton.EdgesOf(start, end) is var (open, close))
        {
            Add(open.Node, new Mark(open.Offset, context.Kind, delimiter, IsOpening: true));
            Add(close.Node, new Mark(close.Offset, context.Kind, delimiter, IsOpening: false));
        }
    }

    // Only fixed text has marks inside it; any other node has them before and after it.
    private void Add(Node node, Mark mark)
    {
        mark = node is TextNode ? mark : mark with { Offset = mark.IsOpening ? 0 : 1 };
        marks[node] = [.. (MarksIn(node) ?? []).Append(mark).Distinct().OrderBy(each => each.Offset).ThenBy(each => each.IsOpening)];
    }
}
