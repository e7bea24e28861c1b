using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Matching.Verbatim;

/// <summary>
/// What a <see cref="TextMatcher"/> must know of a pattern in which reading straight on is also the cheapest reading:
/// whatever varies in length is followed by a heading of a level of its own, or by the end.
/// </summary>
internal sealed class TextSuitability
{
    /// <summary>A bit for the level of each of the template's headings.</summary>
    public int HeadingLevels { get; private set; }

    /// <summary>For each of its other distinctive blocks, a text that no block can resemble it without.</summary>
    public string[] SignsOfTemplate { get; private set; } = [];

    /// <summary>The slots that hold top-level blocks.</summary>
    public HashSet<Node> TopLevel { get; } = [];

    public Dictionary<Node, string[]> Dividers { get; } = [];

    /// <summary>Null when the pattern is not of that kind.</summary>
    public static TextSuitability? Of(CompiledTemplate template)
    {
        var (pattern, facts) = (template.Pattern, new TextSuitability());
        var varying = pattern.States.Where(state => state.Kind is StateKind.Hole or StateKind.LoopEnd or StateKind.ChoiceEnd);
        if (template.Flavor != Flavor.None || template.Diagnostics.Count > 0 || template.OpenColumns.Count > 0
            || !varying.All(state => IsHeadingsOrEnd(Following(state))) || !pattern.States.Where(state => state.Kind == StateKind.ItemEnd).All(HasOneWayOn)
            || !pattern.Blocks.All(block => !(block.IsOptional && block.Content.CanBeEmpty) && facts.Admits(block)))
        {
            return null;
        }

        var (headings, others) = (pattern.Blocks.Where(block => Token.IsHeading(block.Kind)), pattern.Blocks.Where(block => !Token.IsHeading(block.Kind) && block.IsDistinctive));
        facts.HeadingLevels = headings.Aggregate(0, (levels, heading) => levels | (1 << (heading.Kind - Token.Paragraph)));
        facts.SignsOfTemplate = [.. others.Select(block => block.Kind is Token.Header or Token.Row ? "|" : Words(block).MaxBy(word => word.Length) ?? "").Distinct()];
        facts.TopLevel.UnionWith(Part.Flatten(pattern.Parts).OfType<HolePart>().Select(hole => hole.Node));
        return facts;
    }

    // The states that could take the next block.
    private static List<State> Following(State from)
    {
        HashSet<State> seen = [];
        for (var pending = new Stack<State>(from.Next); pending.TryPop(out var state);)
        {
            foreach (var next in seen.Add(state) && state.Kind is not (StateKind.Block or StateKind.HoleStart) ? state.Next : [])
            {
                pending.Push(next);
            }
        }

        return [.. seen.Where(state => state.Kind is StateKind.Block or StateKind.HoleStart)];
    }

    private static bool IsHeadingsOrEnd(List<State> states) => states.TrueForAll(state => state.Part is BlockPart block && Token.IsHeading(block.Kind)) && AreOfDifferentKinds(states);

    private static bool HasOneWayOn(State itemEnd) => AreOfDifferentKinds(Following(itemEnd));

    private static bool AreOfDifferentKinds(List<State> states) => states.DistinctBy(state => (state.Part as BlockPart)?.Kind).Count() == states.Count;

    private static IEnumerable<string> Words(BlockPart block) =>
        string.Concat(block.Content.Parts.Select(part => part is TokenPart { Token: var token } && char.IsAsciiLetterOrDigit(token) ? token : ' '))
            .Split(' ', StringSplitOptions.RemoveEmptyEntries).Concat(block.Content.Blocks.SelectMany(Words));

    // A text that overlaps itself, as "--" does, can be found across a value's edge.
    private static bool OverlapsItself(string text) => Enumerable.Range(1, text.Length - 1).Any(shift => text.StartsWith(text[shift..], StringComparison.OrdinalIgnoreCase));

    private bool Admits(BlockPart block)
    {
        var parts = block.Content.Parts;
        if (!block.Content.IsText)
        {
            return parts is [HolePart] || (parts.All(part => part is BlockPart inner && !(inner.IsOptional && inner.Content.CanBeEmpty) && Admits(inner)) && (parts.Count == 1 || block.Kind is Token.Header or Token.Row));
        }

        if (!parts.All(part => part is TokenPart or HolePart))
        {
            return false;
        }

        // Values have no markup, so only a divider without any can be imitated.
        var between = string.Concat(parts.Select(part => part is TokenPart token ? token.Token : '\0')).Split('\0').Skip(1).SkipLast(1).Where(text => !Token.HasStructure(text)).ToList();
        var dividers = between.Select(text => text == " " ? text : text.Trim(' ')).Distinct().ToArray();
        foreach (var hole in parts.OfType<HolePart>())
        {
            Dividers[hole.Node] = dividers;
        }

        return Array.TrueForAll(dividers, divider => divider.Length > 0 && !OverlapsItself(divider));
    }
}
