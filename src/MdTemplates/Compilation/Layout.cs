using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>What the skeletons show about each node: its context, and whether a document shows it at all.</summary>
internal sealed class Layout(Dialect dialect)
{
    private readonly Dictionary<Node, SlotContext> contexts = [];
    private readonly Dictionary<TextNode, List<Mark>> marks = [];
    private readonly HashSet<Node> placed = [];
    private readonly HashSet<Node> holes = [];

    public SlotContext ContextOf(Node node) => contexts.GetValueOrDefault(node, SlotContext.Unseen);

    /// <summary>In the order of their offsets; null for none.</summary>
    public List<Mark>? MarksIn(TextNode text) => marks.GetValueOrDefault(text);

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
        if (finder.Enclosure(context) is var (open, close, delimiter)
            && skeleton.TextAt(open, preferEarlier: context.Kind != ContextKind.CodeBlock) is { } opening
            && skeleton.TextAt(close, preferEarlier: context.Kind == ContextKind.CodeBlock) is { } closing)
        {
            Add(opening.Node, new Mark(opening.Offset, context.Kind, delimiter, IsOpening: true));
            Add(closing.Node, new Mark(closing.Offset, context.Kind, delimiter, IsOpening: false));
        }
    }

    private void Add(TextNode text, Mark mark) =>
        marks[text] = [.. (MarksIn(text) ?? []).Append(mark).Distinct().OrderBy(each => each.Offset).ThenBy(each => each.IsOpening)];
}
