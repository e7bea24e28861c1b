using MdTemplates.Compilation;
using MdTemplates.Syntax;

namespace MdTemplates.Checking;

/// <summary>Describes each variable part of a template.</summary>
internal sealed class SlotCatalog
{
    private readonly Layout layout;
    private readonly Inputs inputs;
    private readonly Dictionary<Variable, string?> items = [];
    private readonly Dictionary<Node, List<PathExpression>> reads = [];
    private readonly Dictionary<Node, TemplateSlot> slots = [];
    private readonly List<Node> nodes = [];
    private readonly HashSet<PathExpression> standIns;

    public SlotCatalog(CompiledTemplate template, string text)
    {
        (layout, inputs) = (template.Layout, new Inputs(text, template.Tree));
        standIns = [.. template.OpenColumns.Select(open => open.StandIn)];
        Add(template.Tree.Nodes, [], isReadable: true);

        var editable = nodes.Where(node => slots[node].Access == SlotAccess.Editable).ToList();
        var shown = editable.SelectMany(node => reads[node]).Select(PathOf).OfType<string>().ToHashSet();
        foreach (var node in nodes.Except(editable))
        {
            var paths = reads[node].Select(PathOf).OfType<string>();
            if (!paths.All(path => shown.Contains(path) || shown.Any(other => DataPath.IsWithin(other, path))))
            {
                slots[node] = slots[node] with { Access = SlotAccess.NeedsModel };
            }
        }
    }

    public IEnumerable<TemplateSlot> Slots => nodes.Select(node => slots[node]);

    public TemplateSlot this[Node node] => slots[node];

    /// <summary>Whether it is editable by a fixed path, for which data can be invented.</summary>
    public bool IsEditable(Node node) => slots.GetValueOrDefault(node)?.Access == SlotAccess.Editable && node is not ComputedNode && !Inputs.IsLookup(node);

    public IReadOnlyList<PathExpression> ReadBy(Node node) => reads.GetValueOrDefault(node) ?? [];

    /// <summary>The path with <c>[]</c> for each loop; null inside a computed list.</summary>
    public string? PathOf(PathExpression path) =>
        (path.Root is null ? "" : items.GetValueOrDefault(path.Root)) is { } start ? path.Steps.Aggregate(start, (text, step) => step.AppendTo(text)) : null;

    private static SlotKind KindOf(Node node) => node switch
    {
        SlotNode => SlotKind.Value,
        ConditionNode => SlotKind.Condition,
        LoopNode => SlotKind.Loop,
        ComponentNode => SlotKind.Component,
        _ => SlotKind.Computed,
    };

    private static MarkdownContext Publish(ContextKind kind) => kind switch
    {
        ContextKind.Block => MarkdownContext.Block,
        ContextKind.Paragraph => MarkdownContext.Inline,
        ContextKind.Heading => MarkdownContext.Heading,
        ContextKind.Cell => MarkdownContext.TableCell,
        ContextKind.CodeSpan => MarkdownContext.CodeSpan,
        ContextKind.CodeBlock => MarkdownContext.CodeBlock,
        ContextKind.Info => MarkdownContext.CodeLanguage,
        ContextKind.Url or ContextKind.AutoLink => MarkdownContext.Url,
        ContextKind.Title => MarkdownContext.LinkTitle,
        ContextKind.Html => MarkdownContext.Html,
        ContextKind.FrontMatter => MarkdownContext.FrontMatter,
        _ => MarkdownContext.None,
    };

    private void Add(IEnumerable<Node> siblings, IReadOnlyList<Variable> variables, bool isReadable)
    {
        foreach (var node in siblings.Where(node => node is not (TextNode or ComputedNode { Kind: ComputedKind.Effect })))
        {
            var paths = reads[node] = inputs.Of(node, variables);
            var path = paths.Select(PathOf).FirstOrDefault();
            if (path is not null && node is SlotNode slot && standIns.Contains(slot.Path))
            {
                path = $"{items[slot.Path.Root!]}.*";
            }

            var isOpen = isReadable && (node is ValueNode ? layout.IsPlaced(node) : !layout.IsHole(node));
            var runsBackwards = node switch
            {
                ComputedNode { Format: null } or LoopNode { Source.Collection: not PathExpression } => false,
                ConditionNode => !Inputs.TestsOf(node).Any(test => test is ComputedTest),
                _ => true,
            };

            nodes.Add(node);
            slots[node] = new TemplateSlot(KindOf(node), path, inputs.SourceOf(node), node.Span)
            {
                Context = Publish(layout.ContextOf(node).Kind),
                Access = isOpen && runsBackwards && (path is not null || (node is SlotNode && Inputs.IsLookup(node)))
                    ? SlotAccess.Editable : SlotAccess.Computed,
            };

            if (node is LoopNode loop)
            {
                items[loop.Source.Item] = runsBackwards && path is not null && !Inputs.IsLookup(node) ? $"{path}[]" : null;
            }

            Add(node.Children, node is LoopNode { Source.Item: var item } ? [.. variables, item] : variables, isOpen);
        }
    }
}
