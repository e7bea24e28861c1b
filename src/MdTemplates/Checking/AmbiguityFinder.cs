using System.Collections.Immutable;
using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Merging;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Checking;

/// <summary>Looks for two sets of data that render to one meaning. Nothing is reported without such a pair.</summary>
internal sealed class AmbiguityFinder(CompiledTemplate template, SlotCatalog catalog, Showing? sample)
{
    // Each holds a whole document, and one fix usually serves many.
    private const int MostAmbiguities = 50;
    private const string Moved = "north";

    private readonly List<Ambiguity> found = [];
    private readonly HashSet<(Node, Node, string)> tried = [];

    // A number or a flag cannot take a neighbour's word.
    private readonly HashSet<Node> typed = [.. sample?.Values.Where(value => value.Place?.Get(sample.Data) is JsonValue scalar && !JsonText.IsString(scalar, out _)).Select(value => value.Node) ?? []];

    /// <summary>Why the search may have missed something.</summary>
    public List<Diagnostic> Gaps { get; } = [];

    public List<Ambiguity> Find()
    {
        var none = ImmutableDictionary<Node, int>.Empty;
        Attempt(() => MoveText(Invent(none)));
        Search(template.Tree.Nodes, none);
        return found;
    }

    private static int Sparest(Node node) => node is ConditionNode condition ? condition.Branches.Count - 1 - Math.Max(0, condition.Branches.Reverse().ToList().FindIndex(branch => branch.Body.All(DataInventor.IsBlank))) : 1;

    private Showing Invent(ImmutableDictionary<Node, int> choices) => new DataInventor(catalog, choices).Invent(template.Tree.Nodes);

    // The choices are those that lead to these nodes.
    private void Search(IReadOnlyList<Node> nodes, ImmutableDictionary<Node, int> choices)
    {
        Node? previous = null;
        foreach (var node in nodes.Where(node => !DataInventor.IsBlank(node)))
        {
            if (node is ConditionNode or LoopNode && previous is ConditionNode or LoopNode && catalog.IsEditable(node) && catalog.IsEditable(previous))
            {
                Attempt(() => Trade(previous, node, choices));
            }

            if (node is ConditionNode condition)
            {
                Attempt(() => Flip(condition, choices));
                for (var branch = 0; branch < condition.Branches.Count; branch++)
                {
                    Search(condition.Branches[branch].Body, choices.SetItem(node, branch));
                }
            }
            else if (node is LoopNode loop)
            {
                Attempt(() => MoveText(Invent(choices.SetItem(loop, 0))));
                Search(loop.Body, choices);
            }

            previous = node;
        }
    }

    private void Attempt(Action search)
    {
        Cancellation.Check();
        try
        {
            if (found.Count < MostAmbiguities)
            {
                search();
            }
        }
        catch (TemplateException error)
        {
            Gaps.Add(CheckMessages.SearchIncomplete($"the template does not render made-up data. {error.Diagnostics[0].Message}"));
        }
    }

    private void Flip(ConditionNode condition, ImmutableDictionary<Node, int> choices)
    {
        var pages = Enumerable.Range(0, condition.Branches.Count).Select(branch => Invent(choices.SetItem(condition, branch))).ToList();
        pages.ForEach(MoveText);
        if (!catalog.IsEditable(condition) || new ChoicePart(condition, []).IsFallback)
        {
            return;
        }

        var taken = pages.Where((page, branch) => page.Route.Contains((condition, branch))).DistinctBy(page => page.Route.Find(step => step.Node == condition));
        if (taken.GroupBy(page => MeaningOf(page.Data)).FirstOrDefault(alike => alike.Count() > 1)?.ToList() is [var first, var second, ..])
        {
            Report(first.Data, second.Data, CheckMessages.BranchesAlike(catalog[condition]), CheckMessages.DistinguishBranches);
        }
    }

    // One part shows more and its neighbour less, and then the other way round.
    private void Trade(Node left, Node right, ImmutableDictionary<Node, int> choices)
    {
        var first = Invent(choices.SetItem(left, DataInventor.Fullest(left)).SetItem(right, Sparest(right)));
        var second = Invent(choices.SetItem(left, Sparest(left)).SetItem(right, DataInventor.Fullest(right)));
        if (!first.Route.SequenceEqual(second.Route))
        {
            Report(first.Data, second.Data, CheckMessages.PartsAlike(catalog[left], catalog[right]), CheckMessages.SeparateParts);
        }
    }

    private void MoveText(Showing page)
    {
        foreach (var (left, right) in page.Values.Zip(page.Values.Skip(1)))
        {
            // Any other fixed text between them would have to be in a value, which is not ordinary.
            var isOpen = right.Gap.All(c => char.IsWhiteSpace(c) || c is '>' or '*' or '_');
            if (isOpen && found.Count < MostAmbiguities && catalog.IsEditable(left.Node) && catalog.IsEditable(right.Node) && tried.Add((left.Node, right.Node, right.Gap)))
            {
                MoveText(page, left, right);
            }
        }
    }

    private void MoveText(Showing page, Shown left, Shown right)
    {
        Cancellation.Check();
        var (before, after) = (catalog[left.Node], catalog[right.Node]);
        var areBlocks = before.Context == MarkdownContext.Block && after.Context == MarkdownContext.Block;
        var joint = areBlocks ? "\n\n" : right.Gap.Length == 0 ? "" : before.Context == MarkdownContext.CodeBlock ? right.Gap : " ";
        var isTyped = joint.Length > 0 && (typed.Contains(left.Node) || typed.Contains(right.Node));
        if (isTyped || left.Place is null || right.Place is null)
        {
            return;
        }

        var (first, second) = (page.Data.DeepClone(), page.Data.DeepClone());
        left.Place.Set(first, $"{left.Place.Get(first)}{joint}{Moved}");
        right.Place.Set(second, $"{Moved}{joint}{right.Place.Get(second)}");
        var (diagnostic, fix) = left.Node == right.Node
            ? (areBlocks ? CheckMessages.ItemWithParagraphs(after) : CheckMessages.ItemsRunTogether(after), CheckMessages.SeparateItems)
            : (CheckMessages.NoBoundary(before, after), areBlocks ? CheckMessages.SeparateBlocks : CheckMessages.SeparateWords);
        Report(first, second, diagnostic, fix);
    }

    private void Report(JsonNode first, JsonNode second, Diagnostic diagnostic, string fix)
    {
        if (JsonNode.DeepEquals(first, second) || found.Exists(known => known.Diagnostic == diagnostic) || MeaningOf(first) != MeaningOf(second))
        {
            return;
        }

        found.Add(new Ambiguity(diagnostic, Renderer.Render(template, first), first, second, fix));
        if (found.Count == MostAmbiguities)
        {
            Gaps.Add(CheckMessages.SearchIncomplete($"it stops after {MostAmbiguities}. Fix these, and check again."));
        }
    }

    private string MeaningOf(JsonNode data) =>
        Document.TryParse(Renderer.Render(template, data), template.Flavor)?.Tokens ?? throw new TemplateException(TemplateMessages.NestedTooDeeply());
}
