using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>Aligns the tokens inside one block.</summary>
internal sealed class TextAligner(Pattern pattern, Document document, TokenRange text, Hints? hints) : Aligner(pattern, hints)
{
    // One mark of the template's in a value may be chance.
    private const int LeastFixedTaken = 2;

    // Bounds the work at each place where a value might end.
    private const int LongestStandIn = 60;

    /// <summary>The block is an edit of one in the original, rather than a new one in its place.</summary>
    public bool IsRecognised { get; init; }

    /// <summary>Who wrote each token of the block in the original, as far as that is known.</summary>
    public Owner[]? Owners { get; init; }

    /// <summary>Whether a node wrote nothing in this block of the original.</summary>
    public Func<Node, bool>? WasEmpty { get; init; }

    public bool IgnoresCase { get; init; }

    /// <summary>Fixed tokens may be added and dropped, at a cost.</summary>
    public bool IsTolerant { get; init; }

    /// <summary>Spaces at the ends of a value are its own, as in code.</summary>
    public bool IsVerbatim { get; init; }

    protected override int Count => text.Length;

    private char Next => document[text.Start + At];

    private bool IsBesideBreak => Next == Token.Break || (At > 1 && document[text.Start + At - 2] == Token.Break);

    private int[] Openers => field ??= Brackets.Openers(document.Slice(text));

    protected override TokenRange Between(int from, int to) => new(text.Start + from, text.Start + to);

    protected override void Take(State state, Candidate candidate)
    {
        var owner = Owners?[At] ?? default;
        if (state.Kind == StateKind.Hole)
        {
            TakeIntoHole(state, candidate, owner);
            return;
        }

        if (state.Part is TokenPart part && (part.Token == Next || (IgnoresCase && char.ToUpperInvariant(part.Token) == char.ToUpperInvariant(Next))))
        {
            var isLineEnd = document.IsLineEnd(text.Start + At);
            var spacing = part.IsLineEnd == isLineEnd ? 0 : isLineEnd ? Costs.LineEndInValue : Costs.SpaceForLineEnd;
            var last = part.Token == Next ? candidate.Last : new Step(StepKind.Respelled, part, Here, candidate.Last);
            Advance(state.Next[0],
                (candidate with { Last = last, Agreement = candidate.Agreement + 1 }).Pay(Costs.FixedMatch + spacing + Costs.OfGiving(owner, null)));
        }

        if (state.Part is TokenPart { Token: '*' } star && state.Next[0] is { Part: TokenPart { Token: '*' } } second && IsBoldMark(text.Start + At))
        {
            Advance(second.Next[0], (candidate with { Last = new Step(StepKind.Respelled, star, Here, candidate.Last) }).Pay(Costs.FixedMatch));
        }

        if (IsTolerant && state.Kind is StateKind.Token or StateKind.End)
        {
            Advance(state, Edited(candidate));
        }
    }

    protected override void Skip(State state, Candidate candidate)
    {
        // An empty value leaves two spaces together, or one at an edge, and Markdown shows neither.
        var isUnseen = ((TokenPart)state.Part!).Token switch
        {
            ' ' => At == Count || (!IsVerbatim && (At == 0 || document[text.Start + At - 1] == ' ' || IsBesideBreak)),
            '\n' => At == Count,
            _ => false,
        };
        if (isUnseen || IsTolerant)
        {
            Move(state, state.Next[0], isUnseen ? candidate.Pay(IsBesideEmptyValue(state, candidate) ? Costs.FixedMatch : 0) : Edited(candidate));
        }
    }

    protected override Step? EndHole(State state, Candidate candidate)
    {
        var cannotGoOn = !IsTolerant && At < Count && state.Next[0].Part is TokenPart { Token: not ' ' and var expected } && !IgnoresCase && expected != Next;
        if (candidate.Depth > 0 || cannotGoOn)
        {
            return null;
        }

        var tokens = Between(candidate.HoleStart, At);
        var isBareLink = ((HolePart)state.Part!).Twin is null || IsAddress(document.Slice(tokens));
        var last = candidate.TakenFixed >= LeastFixedTaken && !tokens.IsEmpty ? Step.Doubt(Evidence.TemplateText, tokens, candidate.Last) : candidate.Last;
        last = !tokens.IsEmpty && (IsSetOff(tokens.Start, -1) || IsSetOff(tokens.End - 1, 1)) ? new Step(StepKind.Respelled, state.Part, tokens, last) : last;
        return isBareLink ? new Step(StepKind.Hole, state.Part, tokens, last) : null;
    }

    protected override int CostOfEnding(HolePart hole, Candidate candidate)
    {
        // The template's own word for "nothing" is the template's, wherever it stands.
        var length = At - candidate.HoleStart;
        var isStandIn = hole.StandIns.Count > 0 && length <= LongestStandIn
            && hole.StandIns.Contains(Token.TextOf(document.Slice(Between(candidate.HoleStart, At))));
        return isStandIn ? length * Costs.OtherPlace : At < Openers.Length && Openers[At] >= candidate.HoleStart ? Costs.InsideBrackets : 0;
    }

    // Bold that ends in punctuation needs a space after it. A template without one has only asterisks, which become bold when the space is added.
    private bool IsBoldMark(int token) => document[document[token] == Token.Close ? document.Mate(token) : token] == Token.Strong;

    // Writers and formatters put a space between ideographs and a number or a Latin word. At a value's edge, it is no part of the value.
    private bool IsSetOff(int edge, int outwards) => !IsVerbatim && document[edge] == ' ' && Scripts.IsIdeograph(document[edge + outwards])
        && Owners?[edge - text.Start] is not { IsKnown: true, Slot.Text: [' ', ..] or [.., ' '] };

    // A value that was empty may stay so: a word next to its place is no better read as its than as its neighbour's.
    private bool IsBesideEmptyValue(State space, Candidate candidate) => WasEmpty is not null
        && (candidate.Last is { Kind: StepKind.Hole, Tokens.IsEmpty: true } before && before.Tokens == Here ? before.Part : At == Count ? space.Next[0].Part : null) is HolePart hole
        && WasEmpty(hole.Node);

    private static bool IsAddress(ReadOnlySpan<char> tokens) =>
        tokens.Length < Address.Longest && !tokens.Contains(' ') && !Token.HasStructure(tokens) && tokens.IndexOf("://") > 0;

    private static Candidate Edited(Candidate candidate) => (candidate with { Agreement = candidate.Agreement - 1 }).Pay(Costs.TextEdit);

    // A value is whole elements: it closes only what it opened, and never takes a link's address from the link's text.
    private void TakeIntoHole(State state, Candidate candidate, Owner owner)
    {
        if (candidate.Depth == 0 && Next is Token.Close or Token.Url or Token.Title or Token.Info)
        {
            return;
        }

        candidate.Depth += Next == Token.Close ? -1 : Token.IsOpen(Next) ? 1 : 0;
        candidate.TakenFixed = (candidate.HoleStart == At ? 0 : candidate.TakenFixed) + (IsRecognised && owner is { IsKnown: true, Slot: null } && Next != ' ' && !Token.IsStructure(Next) ? 1 : 0);
        var isLineEnd = Next == '\n' || document.IsLineEnd(text.Start + At);
        Advance(state, candidate.Pay(Costs.OfGiving(owner, ((HolePart)state.Part!).Node) + (isLineEnd ? Costs.LineEndInValue : 0)));
    }
}
