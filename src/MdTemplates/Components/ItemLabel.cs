using System.Text.RegularExpressions;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>What names an item, and where that links to: the attributes <c>label</c>, <c>link</c> and <c>linkPattern</c>.</summary>
internal sealed class ItemLabel
{
    private const string PatternExample = "a fixed address without spaces and with field names in braces, such as linkPattern=\"/tags/{$id}\"";

    private static readonly Regex Placeholder = new(@"\{([\w$@-]+(?:\.[\w$@-]+)*)\}");

    private readonly Variable item;
    private readonly SourceSpan span;
    private readonly Column? address;
    private readonly string? pattern;

    public ItemLabel(AttributeReader attributes, Variable item)
    {
        (this.item, span) = (item, attributes.Call.Span);
        Given = attributes.Field("label");
        address = attributes.Field("link");
        pattern = attributes.Constant("linkPattern", PatternExample, value => AttributeReader.AsText(value) is { } text && IsPattern(text) ? text : null);
        if (address is not null && pattern is not null)
        {
            attributes.Report(ComponentMessages.Contradiction(attributes.Call.Name, "link", "linkPattern", span));
        }
    }

    public Column? Given { get; }

    public bool IsLink => address is not null || pattern is not null;

    /// <summary>The fields that may name an item, the best first.</summary>
    public IReadOnlyList<Column> Fields => Given is null ? [Column.OfKey("name"), Column.OfKey("title"), Column.OfKey("$id")] : [Given];

    /// <summary>The first label field that the item has. An item with none, as a new one is, takes the first field.</summary>
    public Node Text()
    {
        var paths = Fields.Select(field => field.In(item)).ToList();
        var branches = paths.Select(path => new Branch(new TruthyTest(path, BlankIsFalse: true), [new SlotNode(path, span)]));
        var first = new SlotNode(paths[0], span);
        return Given is null ? new ConditionNode([.. branches, new Branch(null, [first])], span) : first;
    }

    /// <summary>The text, as a link if the component has links.</summary>
    public IReadOnlyList<Node> Linked(Node text)
    {
        if (address is not null)
        {
            return [new TextNode("[", span), text, new TextNode("](", span), new SlotNode(address.In(item), span), new TextNode(")", span)];
        }

        // Split leaves the fixed text at even places and the captured paths at odd ones.
        var target = Placeholder.Split($"]({pattern})").Select((part, index) => index % 2 == 0
            ? (Node)new TextNode(part, span)
            : new SlotNode(Column.Parse(part)!.In(item), span));
        return pattern is null ? [text] : [new TextNode("[", span), text, .. target.Where(node => node is not TextNode { Text: "" })];
    }

    private static bool IsPattern(string text) => text.Length > 0 && !Placeholder.Replace(text, "").Any(c => c is '{' or '}' or '|' || char.IsWhiteSpace(c));
}
