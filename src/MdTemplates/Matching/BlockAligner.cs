using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>Aligns a run of sibling blocks.</summary>
/// <param name="pattern">What they may look like.</param>
/// <param name="matcher">Fits one block.</param>
/// <param name="blocks">The opening token of each, perhaps in another order than the document's.</param>
/// <param name="start">Where the run starts.</param>
internal sealed class BlockAligner(Pattern pattern, Matcher matcher, List<int> blocks, int start) : Aligner(pattern, matcher.Hints)
{
    private const int LongestOptionalText = 500;

    private readonly IReadOnlyList<BlockPart> parts = pattern.Blocks;
    private readonly HashSet<string> optionalTexts = OptionalTexts.Of(pattern);
    private readonly Document document = matcher.Document;
    private readonly Dictionary<BlockPart, Fit?> fits = [];
    private int fitsAt = -1;

    protected override int Count => blocks.Count;

    private TokenRange Next => document.Node(blocks[At]);

    protected override TokenRange Between(int from, int to)
    {
        var end = to == 0 ? start : document.Node(blocks[to - 1]).End;
        return new TokenRange(from < to ? Math.Min(blocks[from], end) : end, end);
    }

    protected override void Take(State state, Candidate candidate)
    {
        var owner = OwnerOf(At);
        if (state.Kind == StateKind.Hole)
        {
            TakeIntoHole(state, candidate, owner);
            return;
        }

        if (state.Part is BlockPart part && FitOf(part) is { } fit)
        {
            var taken = owner is { Slot: not null, IsKnown: true }
                ? (owner.Basis == PairBasis.Equal ? Costs.TakenFromValue : Costs.TakenFromEditedValue)
                : Costs.OfGiving(owner, null);
            Advance(state.Next[0], Extend(candidate, part, fit, Next).Pay(Costs.FixedMatch + taken));
        }

        if (matcher.IsTolerant && state.Kind is StateKind.Block or StateKind.End)
        {
            Advance(state, (candidate with { Last = new Step(StepKind.Stray, null, Next, candidate.Last) }).Pay(Costs.StrayBlock));
        }
    }

    protected override void Skip(State state, Candidate candidate)
    {
        var part = (BlockPart)state.Part!;
        if (part.IsOptional && matcher.FitNothing(part, Here) is { } fit)
        {
            Move(state, state.Next[0], Extend(candidate, part, fit, Here));
        }
        else if (matcher.IsTolerant)
        {
            var missing = candidate with { Last = new Step(StepKind.Missing, part, Here, candidate.Last) };
            Move(state, state.Next[0], missing.Pay(Costs.MissingBlock));
            if (state.SectionEnd is { } sectionEnd)
            {
                Move(state, sectionEnd, missing.Pay(Costs.MissingSection));
            }
        }
    }

    protected override Step? EndHole(State state, Candidate candidate) =>
        candidate.HoleStart < At && At < Count && document[blocks[At]] == Token.Row && !TakesRows(state)
            ? null
            : new Step(StepKind.Hole, state.Part, Between(candidate.HoleStart, At), candidate.Last);

    // A slot's value holds whole tables, but markup and components may write rows of the template's.
    private static bool TakesRows(State hole) => ((HolePart)hole.Part!).Node is not SlotNode;

    private static Candidate Extend(Candidate candidate, BlockPart part, Fit fit, TokenRange tokens) => candidate with
    {
        Cost = candidate.Cost + fit.Cost,
        IsRough = candidate.IsRough || fit.IsRough,
        Last = new Step(StepKind.Block, part, tokens, candidate.Last) { Inner = fit.Last },
    };

    private Owner OwnerOf(int index) => matcher.Hints?.OwnerOf(blocks[index]) ?? default;

    private Fit? FitOf(BlockPart part)
    {
        if (fitsAt != At)
        {
            fits.Clear();
            fitsAt = At;
        }

        return fits.TryGetValue(part, out var known) ? known : fits[part] = matcher.FitBlock(part, blocks[At]);
    }

    // Someone who types a condition's fixed text from memory means to switch it on.
    private bool ResemblesOptionalText() =>
        matcher.Hints is not null && optionalTexts.Count > 0 && Next.Length < LongestOptionalText && optionalTexts.Contains(OptionalTexts.Letters(document.Slice(Next)));

    private void TakeIntoHole(State state, Candidate candidate, Owner owner)
    {
        var hole = (HolePart)state.Part!;
        var isFirst = candidate.HoleStart == At;
        if (isFirst ? document[blocks[At]] == Token.Row && !TakesRows(state) : Here.End != blocks[At])
        {
            return;
        }

        // One value of the original stays one value, and two stay two.
        var before = At > 0 ? OwnerOf(At - 1).Slot : null;
        var isRegrouped = owner.Slot is not null && before is not null && (before == owner.Slot) == isFirst;
        var isNewToComputed = hole.Node is ComputedNode && matcher.Hints is not null && owner.Basis == PairBasis.None;
        candidate = candidate.Pay((isFirst ? 0 : Costs.FurtherBlock) + (isRegrouped ? Costs.OtherPlace : 0) + (isNewToComputed ? Costs.NewInComputed : 0));
        if (owner is { Basis: not PairBasis.None, Slot: null } || (!owner.IsKnown && ResemblesOptionalText()))
        {
            // A heading in the place of one of the template's is that heading, renamed.
            var cost = Token.IsHeading(document[blocks[At]]) && !owner.IsKnown ? Costs.MissingSection : Costs.TakenFromTemplate;
            candidate = (candidate with { Last = Step.Doubt(Evidence.TemplateText, Next, candidate.Last) }).Pay(cost);
        }
        else if (!owner.IsKnown && parts.FirstOrDefault(part => part.IsDistinctive && FitOf(part) is { IsRough: false }) is not null)
        {
            var startsItem = hole.ItemHeading is { } heading && FitOf(heading) is { IsRough: false };
            candidate = (startsItem ? candidate with { Last = Step.Doubt(Evidence.PartialItem, Next, candidate.Last) } : candidate).Pay(Costs.TakenFromTemplate);
        }

        Advance(state, candidate.Pay(Costs.OfGiving(owner, hole.Node)));
    }
}
