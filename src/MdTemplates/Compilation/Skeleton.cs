using System.Collections.Immutable;
using System.Text;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>
/// The template written out with a placeholder for each value, one branch of each condition and two items in each loop,
/// and parsed as Markdown. Nodes are found again by their offsets, so nothing but Markdig decides what the text means.
/// </summary>
internal sealed class Skeleton
{
    /// <summary>A letter, so that emphasis may touch it, but not an ASCII one, so that it starts no HTML tag or entity.</summary>
    public const string Placeholder = "\u04FF";

    private const string Mail = $"[{Placeholder}](mailto:";

    private readonly StringBuilder text = new();
    private readonly Dictionary<Node, (int Start, int End)> places = [];
    private readonly Dictionary<LoopNode, (int FirstEnd, int SecondStart)> seams = [];
    private readonly IReadOnlyList<Node> nodes;
    private Node? lastValue;

    public Skeleton(IReadOnlyList<Node> nodes, ImmutableDictionary<ConditionNode, int> choices, Flavor flavor)
    {
        (this.nodes, Choices) = (nodes, choices);
        Write(nodes, isFirst: true);
        Document = Document.TryParse(text.ToString(), flavor) ?? throw new TemplateException(TemplateMessages.NestedTooDeeply());
    }

    public Document Document { get; }

    public ImmutableDictionary<ConditionNode, int> Choices { get; }

    /// <summary>The skeletons that differ from this one in a single branch.</summary>
    public Dictionary<(ConditionNode, int), Skeleton> Variants { get; } = [];

    public int BranchOf(ConditionNode condition) => Choices.TryGetValue(condition, out var branch) ? branch : Fullest(condition);

    /// <summary>Whether the data decides which link definitions there are, or gives them values that no single link shows.</summary>
    public bool VariesDefinitions => Document.Definitions.Any(definition =>
        seams.Keys.Any(loop => places[loop].Start <= definition.Start && definition.Start < places[loop].End)
        || (Document.TextOf(definition).Contains(Placeholder, StringComparison.Ordinal) && definition.Uses.Count != 1));

    public (int Start, int End) PlaceOf(Node node) => places[node];

    public TokenRange TokensOf(Node node) => Document.Within(places[node].Start, places[node].End);

    public (TokenRange First, TokenRange Second) ItemsOf(LoopNode loop) =>
        (Document.Within(places[loop].Start, seams[loop].FirstEnd), Document.Within(seams[loop].SecondStart, places[loop].End));

    /// <summary>
    /// The nodes at which a stretch opens and closes, each with the offset in it. They are siblings wherever
    /// that is possible, so that a render which writes one of them also writes the other.
    /// </summary>
    public ((Node Node, int Offset) Open, (Node Node, int Offset) Close)? EdgesOf(int start, int end)
    {
        var siblings = nodes;
        while (siblings.FirstOrDefault(node => node is ConditionNode or LoopNode && Holds(node, start, end)) is { } holder)
        {
            siblings = BodyOf(holder);
        }

        return EdgeAt(siblings, start, isOpening: true) is { } open && EdgeAt(siblings, end, isOpening: false) is { } close ? (open, close) : null;
    }

    // With every optional part present, the spaces between the parts are all there to be seen.
    private static int Fullest(ConditionNode condition) => Math.Max(0, condition.Branches.ToList().FindIndex(branch => !branch.Body.All(IsBlank)));

    private static bool IsBlank(Node node) => node is TextNode fixedText && string.IsNullOrWhiteSpace(fixedText.Text);

    private IReadOnlyList<Node> BodyOf(Node node) => node is ConditionNode condition ? condition.Branches[BranchOf(condition)].Body : ((LoopNode)node).Body;

    private bool Holds(Node node, int start, int end) => places[node].Start <= start && end <= (node is LoopNode loop ? seams[loop].FirstEnd : places[node].End);

    private (Node Node, int Offset)? EdgeAt(IReadOnlyList<Node> siblings, int offset, bool isOpening)
    {
        var character = isOpening ? offset : offset - 1;
        if (siblings.FirstOrDefault(node => places[node].Start <= character && character < places[node].End) is not { } holder)
        {
            return null;
        }

        var (start, end) = places[holder];
        return holder is TextNode || offset == start || offset == end ? (holder, offset - start)
            : holder is ValueNode ? null
            : EdgeAt(BodyOf(holder), offset, isOpening);
    }

    // Only a loop's first item is recorded and varied; the second is there to show what separates two items.
    private void Write(IReadOnlyList<Node> nodes, bool isFirst)
    {
        for (var i = 0; i < nodes.Count; i++)
        {
            var start = text.Length;
            switch (nodes[i])
            {
                case TextNode fixedText:
                    text.Append(fixedText.Text);
                    break;
                case ConditionNode condition:
                    Write(condition.Branches[isFirst ? BranchOf(condition) : Fullest(condition)].Body, isFirst);
                    break;
                case LoopNode loop:
                    Write(loop.Body, isFirst);
                    if (isFirst)
                    {
                        var firstEnd = text.Length;
                        text.Append(loop.Separator?.Text);
                        seams[loop] = (firstEnd, text.Length);
                        Write(loop.Body, isFirst: false);
                    }

                    break;
                case not ComputedNode { Kind: ComputedKind.Effect }:
                    text.Append(PlaceholderFor(nodes[i], (nodes.ElementAtOrDefault(i + 1) as TextNode)?.Text ?? ""));
                    break;
            }

            if (isFirst)
            {
                places[nodes[i]] = (start, text.Length);
            }
        }
    }

    // Some places give a value a meaning that one letter cannot have: an item's number, an address in angle brackets,
    // and a mail address, which is a bare one only under its own text.
    private string PlaceholderFor(Node node, string following)
    {
        if (node is ComputedNode && following is ['.' or ')', ' ', ..] && text.ToString().AsSpan().TrimEnd(" \t>") is [] or [.., '\n'])
        {
            return "1";
        }

        var isOtherValue = (lastValue, node) is not (SlotNode before, SlotNode slot) || !before.Path.IsSameAs(slot.Path);
        lastValue = node;
        if (isOtherValue && text.Length >= Mail.Length && text.ToString(text.Length - Mail.Length, Mail.Length) == Mail)
        {
            return Placeholder + Placeholder;
        }

        return following.StartsWith('>') && text.Length > 0 && text[^1] == '<' ? $"https://{Placeholder}" : Placeholder;
    }
}
