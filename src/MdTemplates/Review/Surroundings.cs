using System.Runtime.CompilerServices;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Review;

/// <summary>The parts of the template next to one slot.</summary>
internal sealed record Surroundings
{
    private static readonly ConditionalWeakTable<Pattern, Dictionary<Node, Surroundings>> Known = [];
    private static readonly Surroundings None = new();

    /// <summary>The level of the heading that it stands under; 0 for none.</summary>
    public int Level { get; private init; }

    /// <summary>The level of the heading that follows it, before any other value; 0 for none.</summary>
    public int NextLevel { get; private init; }

    /// <summary>It stands under a paragraph that is all bold, which serves as a heading.</summary>
    public bool HasBoldTitle { get; private init; }

    /// <summary>It stands under a paragraph that starts with a bold value, as the first line of an entry does.</summary>
    public bool HasBoldLead { get; private init; }

    /// <summary>Its heading shows a value, as that of a loop's item does.</summary>
    public bool HasOwnTitle { get; private init; }

    /// <summary>The labels of the lines right above it; for a slot inside a line, also that line's.</summary>
    public List<Label> Above { get; private init; } = [];

    public List<Label> Below { get; private init; } = [];

    /// <summary>For the first block of the page's body, the keys of the front matter above it; else null.</summary>
    public List<string>? Keys { get; private init; }

    /// <summary>The fixed tokens of its line, as the runs between slots, with one at each end.</summary>
    public List<string> Fixed { get; private init; } = [];

    /// <summary>For an item of a list inside a line, what stands between two items.</summary>
    public string? Joiner { get; private init; }

    /// <summary>It is all that such an item shows.</summary>
    public bool IsWholeItem { get; private init; }

    /// <inheritdoc cref="HolePart.StandIns"/>
    public HashSet<string> StandIns { get; private init; } = [];

    public static Surroundings Of(Pattern pattern, Node slot) => Known.GetValue(pattern, Survey).GetValueOrDefault(slot, None);

    private static Dictionary<Node, Surroundings> Survey(Pattern pattern)
    {
        var keys = pattern.Blocks.Where(block => block.Kind == Token.FrontMatter).SelectMany(block => block.Content.Blocks).Select(entry => entry.Name)
            .OfType<string>().ToList();
        var lines = Lines(pattern.Parts, null).ToList();
        var labels = lines.ConvertAll(line => line.Part is BlockPart { Kind: Token.Paragraph } block ? Label.Of(block.Sample) : null);
        List<Label> Run(IEnumerable<int> indexes) => [.. indexes.TakeWhile(index => labels[index] is not null).Select(index => labels[index]!)];
        Dictionary<Node, Surroundings> all = [];
        var section = None;
        for (var i = 0; i < lines.Count; i++)
        {
            if (lines[i] is (HolePart hole, var container))
            {
                // The lines around a list's item are other items, not the value's neighbours.
                var (above, below) = container is null ? (Run(Enumerable.Range(0, i).Reverse()), Run(Enumerable.Range(i + 1, lines.Count - i - 1))) : ([], []);
                var next = lines.Skip(i + 1).Select(line => line.Part as BlockPart).FirstOrDefault(block => block is null || Token.IsHeading(block.Kind));
                var nextLevel = next is null ? 0 : next.Kind - Token.Paragraph;
                all.TryAdd(hole.Node,
                    section with { NextLevel = nextLevel, Above = above, Below = below, Keys = i == 0 ? keys : null, StandIns = hole.StandIns });
            }
            else if (lines[i].Part is BlockPart line)
            {
                section = Token.IsHeading(line.Kind) ? new Surroundings { Level = line.Kind - Token.Paragraph, HasOwnTitle = line.Content.Varies && i > 0 }
                    : lines[i].Container is null && IsBoldTitle(line) ? section with { HasBoldTitle = true }
                    : section with { HasBoldLead = lines[i].Container is null && TextOf(line.Content.Parts) is [Token.Strong, '\0', Token.Close, ..] };
                AddInline(line.Content.Parts,
                    new Surroundings { Above = labels[i] is { } own ? [own] : [], Fixed = [.. TextOf(line.Content.Parts).Split('\0')] }, all);
            }
        }

        return all;
    }

    private static bool IsBoldTitle(BlockPart line) =>
        TextOf(line.Content.Parts) is [Token.Strong, .. var inside, Token.Close] && inside.Contains('\0') && !Token.HasStructure(inside);

    // The blocks of text and the block values, in the template's order.
    private static IEnumerable<(Part Part, BlockPart? Container)> Lines(IEnumerable<Part> parts, BlockPart? container) => parts.SelectMany(part => part switch
    {
        BlockPart { Kind: Token.FrontMatter } => [],
        BlockPart { Content.IsText: false } block => Lines(block.Content.Parts, block),
        BlockPart or HolePart => [(part, container)],
        _ => Lines(part.Children, container),
    });

    private static void AddInline(IEnumerable<Part> parts, Surroundings line, Dictionary<Node, Surroundings> all)
    {
        foreach (var part in parts)
        {
            if (part is HolePart hole)
            {
                all.TryAdd(hole.Node, line with { StandIns = hole.StandIns });
            }

            AddInline(part.Children, part is LoopPart loop ? line with { Joiner = TextOf(loop.Separator), IsWholeItem = loop.Body is [HolePart] } : line, all);
        }
    }

    // With a null character for each slot. A loop's separator is its joiner, and not counted here.
    private static string TextOf(IEnumerable<Part> parts) => string.Concat(parts.Select(part => part switch
    {
        TokenPart token => $"{token.Token}",
        LoopPart loop => TextOf(loop.Body),
        ChoicePart choice => TextOf(choice.Branches.MaxBy(branch => branch.Count)!),
        _ => "\0",
    }));
}
