using System.Text.RegularExpressions;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>Entities as a bullet list of their labels, each a link if there is a <c>linkPattern</c>.</summary>
internal static class EntityList
{
    private const string PatternExample = "a fixed address without spaces and with field names in braces, such as linkPattern=\"/tags/{$id}\"";

    private static readonly string[] LabelFields = ["name", "title", "$id"];
    private static readonly Regex Placeholder = new(@"\{([\w$@-]+(?:\.[\w$@-]+)*)\}");

    public static IReadOnlyList<Node> Build(ItemSource items, AttributeReader attributes)
    {
        var span = attributes.Call.Span;
        IReadOnlyList<Node> body = [new TextNode("- ", span), Label(items.Item, span)];
        if (attributes.Text("linkPattern", PatternExample) is { } pattern)
        {
            if (pattern.Length == 0 || Placeholder.Replace(pattern, "").Any(c => c is '{' or '}' || char.IsWhiteSpace(c)))
            {
                attributes.Reject("linkPattern", PatternExample);
            }

            // Split leaves the fixed text at even places and the captured paths at odd ones.
            var address = Placeholder.Split($"]({pattern})").Select((part, index) => index % 2 == 0
                ? (Node)new TextNode(part, span)
                : new SlotNode(new PathExpression(items.Item, [.. part.Split('.').Select(name => new PathStep(name))]), span));
            body = [new TextNode("- [", span), Label(items.Item, span), .. address.Where(node => node is not TextNode { Text: "" })];
        }

        return [new LoopNode(items, body, new TextNode("\n", span), span)];
    }

    /// <summary>The first label field that the item has. An item with none, as a new one is, takes the first field.</summary>
    private static ConditionNode Label(Variable item, SourceSpan span)
    {
        var paths = LabelFields.Select(field => new PathExpression(item, [new PathStep(field)])).ToList();
        return new ConditionNode(
            [
                .. paths.Select(path => new Branch(new TruthyTest(path, BlankIsFalse: true), [new SlotNode(path, span)])),
                new Branch(null, [new SlotNode(paths[0], span)]),
            ],
            span);
    }
}
