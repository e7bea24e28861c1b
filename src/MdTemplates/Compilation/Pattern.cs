using MdTemplates.Documents;

namespace MdTemplates.Compilation;

/// <summary>What a run of siblings may look like: either blocks, or the tokens of the text inside one block.</summary>
internal sealed class Pattern
{
    private readonly List<State> states = [];

    public Pattern(IReadOnlyList<Part> parts, bool isText)
    {
        Parts = parts;
        IsText = isText;
        var all = Part.Flatten(parts).ToList();
        Blocks = [.. all.OfType<BlockPart>()];
        FixedCount = all.Count(part => part is TokenPart);
        HasWords = all.Any(part => part is TokenPart { Token: var token } && char.IsLetterOrDigit(token)) || Blocks.Any(block => block.Content.HasWords);
        FixedTokens = parts.All(part => part is TokenPart) ? string.Concat(parts.Select(part => ((TokenPart)part).Token)) : null;
        Varies = all.Exists(part => part is not (TokenPart or BlockPart { Content.Varies: false }));
        CanBeEmpty = AreOptional(parts);
        all.OfType<ChoicePart>().ToList().ForEach(NoteStandIns);
        End = Add(StateKind.End, null);
        Start = Link(parts, End);
    }

    public IReadOnlyList<Part> Parts { get; }

    public bool IsText { get; }

    /// <summary>The blocks at this level, also those in loops and choices.</summary>
    public IReadOnlyList<BlockPart> Blocks { get; }

    public int FixedCount { get; }

    public bool HasWords { get; }

    /// <summary>Whether anything in it depends on the data.</summary>
    public bool Varies { get; }

    public bool CanBeEmpty { get; }

    /// <summary>All the tokens, when nothing in it varies.</summary>
    public string? FixedTokens { get; }

    /// <summary>The same pattern as an automaton.</summary>
    public IReadOnlyList<State> States => states;

    public State Start { get; }

    public State End { get; }

    private static bool AreOptional(IReadOnlyList<Part> parts) => parts.All(part => part switch
    {
        TokenPart token => token.Token == ' ',
        BlockPart block => block.IsOptional && block.Content.CanBeEmpty,
        ChoicePart choice => choice.Branches.Any(AreOptional),
        _ => true,
    });

    private static void NoteStandIns(ChoicePart choice)
    {
        var texts = choice.Branches.Select(branch => branch is [BlockPart { Kind: Token.Paragraph } only] ? only.Content.Parts : branch)
            .Where(parts => parts.All(part => part is TokenPart))
            .Select(parts => Token.TextOf(string.Concat(parts.Select(part => ((TokenPart)part).Token))).Trim()).Where(text => text.Length > 0).ToList();
        foreach (var hole in Part.Flatten(choice.Children).OfType<HolePart>())
        {
            hole.StandIns.UnionWith(texts);
        }
    }

    private State Add(StateKind kind, Part? part, params State[] next)
    {
        states.Add(new State(states.Count, kind, part) { Next = next });
        return states[^1];
    }

    private State Link(IReadOnlyList<Part> parts, State next)
    {
        var sectionEnds = new State[7];
        Array.Fill(sectionEnds, next);
        foreach (var part in parts.Reverse())
        {
            next = Link(part, next);
            if (part is BlockPart { Name: not null } heading && Token.IsHeading(heading.Kind))
            {
                var level = heading.Kind - Token.Paragraph;
                next.SectionEnd = sectionEnds[level];
                sectionEnds.AsSpan(level).Fill(next);
            }
        }

        return next;
    }

    private State Link(Part part, State next)
    {
        switch (part)
        {
            case HolePart:
                return Add(StateKind.HoleStart, part, Add(StateKind.Hole, part, next));
            case ChoicePart choice:
                var end = Add(StateKind.ChoiceEnd, part, next);
                return Add(StateKind.Choice, part, [.. choice.Branches.Select(branch => Link(branch, end))]);
            case LoopPart loop:
                var exit = Add(StateKind.LoopEnd, part, next);
                var again = Add(StateKind.ItemEnd, part);
                var item = Add(StateKind.Item, part, Link(loop.Body, again));
                again.Next = [exit, Link(loop.Separator, item)];
                return Add(StateKind.Loop, part, exit, item);
            default:
                return Add(part is TokenPart ? StateKind.Token : StateKind.Block, part, next);
        }
    }
}
