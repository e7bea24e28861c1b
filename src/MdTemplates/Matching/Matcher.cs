using System.Runtime.CompilerServices;
using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;

namespace MdTemplates.Matching;

/// <summary>Reads a document against a template's pattern: blocks first, then what is inside each.</summary>
internal sealed class Matcher
{
    private readonly RowMatcher rows;

    private Matcher(Document document, Hints? hints, bool isTolerant)
    {
        (Document, Hints, IsTolerant) = (document, hints, isTolerant);
        rows = new RowMatcher(this);
    }

    public Document Document { get; }

    public Hints? Hints { get; }

    /// <summary>Blocks may be reworded, missing or stray, at a cost.</summary>
    public bool IsTolerant { get; }

    /// <summary>The cheapest reading. There always is one, since every block can be called stray.</summary>
    public static Fit Match(Pattern pattern, Document document, Hints? hints)
    {
        // A reading with no departure beats any that has one, and is found much faster alone.
        if (new Matcher(document, hints, isTolerant: false).FitBlocks(pattern, document.All) is { IsRough: false } exact)
        {
            return exact;
        }

        var matcher = new Matcher(document, hints, isTolerant: true);
        var best = matcher.FitBlocks(pattern, document.All)!.Value;
        if (Arrangement.OfSections(pattern, document, hints) is var (blocks, moved)
            && new BlockAligner(pattern, matcher, blocks, 0).Run() is { } arranged && arranged.Cost + Costs.MovedSections < best.Cost)
        {
            return new Fit(arranged.Cost + Costs.MovedSections, new Step(StepKind.Moved, null, document.Node(moved), arranged.Last), IsRough: true);
        }

        return best;
    }

    /// <summary>Whether a block could be read as one of the pattern's own.</summary>
    public static bool CouldTake(Pattern pattern, Document document, int block)
    {
        var matcher = new Matcher(document, null, isTolerant: false);
        return pattern.Blocks.Any(part => matcher.FitBlock(part, block) is not null)
            || OptionalTexts.Of(pattern).Contains(OptionalTexts.Letters(document.Slice(document.Node(block))));
    }

    public Fit? FitBlock(BlockPart part, int block)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        var kind = Document[block];
        if (kind == part.Kind)
        {
            return part.Columns is not null ? rows.Fit(part, block)
                : !part.Content.IsText ? FitContainer(part, block)
                : FitText(part, block, Document.Content(block)) ?? (IsTolerant ? FitReworded(part, block, Document.Content(block)) : null);
        }

        if (!IsTolerant)
        {
            return null;
        }

        if (Token.IsItem(kind) && Token.IsItem(part.Kind))
        {
            return InAnotherForm(FitContainer(part, block), part, block);
        }

        // A heading of another level, made bold, or made plain.
        var text = Document.Content(block);
        var isBold = kind == Token.Paragraph && Document[text.Start] == Token.Strong && Document.Node(text.Start) == text;
        return Token.IsHeading(part.Kind) && (Token.IsHeading(kind) || isBold || (kind == Token.Paragraph && part.Name is not null))
            ? InAnotherForm(FitText(part, block, text = isBold ? Document.Content(text.Start) : text) ?? FitEdited(part, block, text), part, block)
            : null;
    }

    /// <summary>The reading in which a block is not there because all that it would hold is empty.</summary>
    public Fit? FitNothing(BlockPart part, TokenRange place) => !part.Content.CanBeEmpty ? null
        : part.Content.IsText ? AsFit(new TextAligner(part.Content, Document, place, Hints).Run())
        : FitBlocks(part.Content, place);

    private static Fit? AsFit(Candidate? candidate) => candidate is { } found ? new Fit(found.Cost, found.Last, found.IsRough) : null;

    private Fit? FitBlocks(Pattern pattern, TokenRange range) => AsFit(new BlockAligner(pattern, this, Document.Blocks(range), range.Start).Run());

    private Fit? FitContainer(BlockPart part, int block)
    {
        var content = Document.Content(block);
        var blocks = Document.Blocks(content);
        var arranged = Arrangement.OfFields(part.Content, Document, blocks);
        var fit = AsFit(new BlockAligner(part.Content, this, arranged, content.Start).Run());
        var isRespelled = arranged != blocks || part.Detail != Document.DetailOf(block);
        return fit is { } found && isRespelled ? found with { Last = new Step(StepKind.Respelled, part, content, found.Last) } : fit;
    }

    private Fit? FitText(BlockPart part, int block, TokenRange text)
    {
        if (part.Content.Parts is [HolePart hole])
        {
            return new Fit(0, new Step(StepKind.Hole, hole, text, null));
        }

        if (part.Content.FixedTokens is { } expected && Document.Slice(text).SequenceEqual(expected))
        {
            return new Fit(Math.Max(-Costs.MostForText, expected.Length * Costs.FixedMatch), null);
        }

        return Align(part, block, text, isTolerant: false) is { } found ? new Fit(Math.Clamp(found.Cost, -Costs.MostForText, Costs.MostForText), found.Last) : null;
    }

    private Fit? FitReworded(BlockPart part, int block, TokenRange text) =>
        FitRelabelled(part, block) ?? FitEdited(part, block, text)
        ?? (Token.IsHeading(part.Kind) && part.Name is not null ? new Fit(Costs.Renamed, new Step(StepKind.Renamed, part, Document.Node(block), null), IsRough: true) : null);

    // A fence with another language still holds the same value.
    private Fit? FitRelabelled(BlockPart part, int block)
    {
        if (part.Content.Parts is not [TokenPart { Token: Token.Info }, .., TokenPart { Token: Token.Close }, HolePart code] || part.Content.FixedCount != part.Content.Parts.Count - 1)
        {
            return null;
        }

        var text = Document.Content(block) with { Start = Document.Node(block + 1).End };
        return InAnotherForm(new Fit(0, new Step(StepKind.Hole, code, text, null)), part, block);
    }

    // The text is the template's if more of the fixed tokens fit than were added or dropped.
    private Fit? FitEdited(BlockPart part, int block, TokenRange text)
    {
        if (part.Content.FixedCount == 0 || (part.Content.FixedTokens is { } expected && text.Length > 2 * expected.Length)
            || Align(part, block, text, isTolerant: true) is not { Agreement: >= 0 } found)
        {
            return null;
        }

        var doubt = Step.Doubt(Evidence.InRewordedText, text, found.Last);
        return new Fit(Costs.Reworded + Math.Clamp(found.Cost, 0, Costs.MostForText), new Step(StepKind.Reworded, part, Document.Node(block), doubt), IsRough: true);
    }

    private Fit? InAnotherForm(Fit? fit, BlockPart part, int block)
    {
        if (fit is not { } found)
        {
            return null;
        }

        var tokens = Document.Node(block);
        var evidence = Token.IsItem(part.Kind) || Hints?.OwnerOf(block).IsKnown == true ? Evidence.InAnotherForm : Evidence.InRewordedText;
        return new Fit(found.Cost + Costs.Reworded, new Step(StepKind.Reworded, part, tokens, Step.Doubt(evidence, tokens, found.Last)), IsRough: true);
    }

    private Candidate? Align(BlockPart part, int block, TokenRange text, bool isTolerant)
    {
        var ignoresCase = Token.IsHeading(part.Kind) || isTolerant;
        if (!isTolerant && !ignoresCase && part.Content.Parts is [TokenPart { Token: not (' ' or '*') } first, ..]
            && (text.IsEmpty || Document[text.Start] != first.Token))
        {
            return null;
        }

        return new TextAligner(part.Content, Document, text, Hints)
        {
            Owners = part.Content.FixedTokens is null ? Hints?.OwnersOf(block, text) : null,
            IsRecognised = !isTolerant && Hints?.OwnerOf(block) is { IsKnown: true, Slot: null },
            WasEmpty = Hints is null ? null : node => Hints.WasEmptyIn(block, node),
            IgnoresCase = ignoresCase && (!isTolerant || Token.IsHeading(part.Kind)),
            IsTolerant = isTolerant,
            IsVerbatim = part.Kind == Token.Code,
        }.Run();
    }
}
