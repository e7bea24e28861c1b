using MdTemplates.Compilation;
using MdTemplates.Syntax;

namespace MdTemplates.Matching.Verbatim;

/// <summary>Turns a template's nodes into the steps of a <see cref="TextMatcher"/>.</summary>
internal sealed class TextStepBuilder(Layout layout, TextSuitability facts)
{
    /// <summary>Null unless the nodes are text, slots and plain loops, and each shows its own part of <paramref name="item"/>, or of the data.</summary>
    public TextStep[]? Build(IReadOnlyList<Node> content, Variable? item)
    {
        var nodes = Unguarded(content).ToList();
        List<string[]> paths = [];
        List<TextStep> steps = [];
        for (var i = 0; i < nodes.Count; i++)
        {
            var path = (nodes[i] as SlotNode)?.Path ?? (nodes[i] as LoopNode)?.Source.Collection as PathExpression;
            var names = path?.Steps.Select(step => step.Name).OfType<string>().ToArray();
            var isOwn = path is { IsOfEntry: false } && path.Root == item && names!.Length == path.Steps.Count && (item is not null || names.Length > 0)
                && !paths.Exists(other => other.Zip(names).All(pair => pair.First == pair.Second));
            var step = nodes[i] switch
            {
                TextNode text => new FixedStep(text.Text),
                SlotNode { Default: null, IsPlain: false } slot when isOwn => StepFor(slot, names!, string.Concat(nodes.Skip(i + 1).TakeWhile(node => node is TextNode).Select(node => ((TextNode)node).Text))),
                LoopNode { Source: { Filter: null, Offset: 0, Limit: null, IsReversed: false, IsObject: false } } loop when isOwn && Build(loop.Body, loop.Source.Item) is { } body =>
                    new LoopStep(names!, body, loop.Separator is null ? null : new FixedStep(loop.Separator.Text)),
                _ => null,
            };
            if (step is null)
            {
                return null;
            }

            steps.Add(step);
            paths.AddRange(names is null ? [] : [names]);
        }

        return paths.Count > 0 ? [.. steps] : null;
    }

    // Loops are read only when they have items, so the branch for that case stands for the whole condition.
    private static IEnumerable<Node> Unguarded(IEnumerable<Node> nodes) => nodes.SelectMany(node =>
        node is ConditionNode { Branches: [{ Test: AnyItemsTest { Source: { Filter: null, Collection: PathExpression list } } } branch, _] }
        && branch.Body.Any(inner => inner is LoopNode { Source.Collection: PathExpression own } && own.IsSameAs(list))
            ? Unguarded(branch.Body)
            : [node]);

    private TextStep? StepFor(SlotNode slot, string[] names, string following)
    {
        var context = layout.ContextOf(slot);
        following = following.Split('\n')[0];
        return context switch
        {
            { Kind: ContextKind.Block } when facts.TopLevel.Contains(slot) => context.Prefix.Length == 0 ? new BlocksStep(names, facts) : null,
            { Kind: ContextKind.Cell } when context.IsAtOpenRowEdge || (context.IsAlone && !following.TrimStart(' ').StartsWith('|')) => null,
            { IsMarkdown: true } => new LineStep(names, context, following, facts.Dividers.GetValueOrDefault(slot, [])),
            _ => null,
        };
    }
}
