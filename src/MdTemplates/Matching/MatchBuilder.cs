using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;

namespace MdTemplates.Matching;

/// <summary>Turns the steps of the cheapest reading into a <see cref="Match"/>.</summary>
internal sealed class MatchBuilder(Document document, Hints? hints)
{
    private readonly Stack<Reading> scopes = new([new Reading()]);
    private readonly Stack<Found?> open = new();
    private readonly Doubts doubts = new();
    private readonly List<Diagnostic> diagnostics = [];
    private readonly List<TokenRange> strays = [];
    private readonly List<(int Start, char Level)> missingHeadings = [];
    private readonly List<(Found Value, bool IsInLoop)> blockValues = [];
    private readonly Dictionary<int, bool> driftEdges = [];
    private readonly HashSet<(Part, int)> reported = [];
    private bool isRespelled;
    private bool hasFixedText;

    public Match Build(Fit fit)
    {
        Read(fit.Last);
        blockValues.ForEach(each => WeighEdges(each.Value));
        diagnostics.AddRange(strays.Select(stray => DocumentMessages.Stray(document, stray)));
        if (!hasFixedText && reported.Count > 0)
        {
            diagnostics.Insert(0, DocumentMessages.Unrelated(document));
        }

        return new Match(
            document, scopes.Peek(), doubts, diagnostics, isRespelled)
        { Strays = strays, MissingHeadings = missingHeadings, BlockValues = blockValues };
    }

    private void Read(Step? last)
    {
        foreach (var step in Step.InOrder(last))
        {
            if (step.Kind <= StepKind.ChoiceEnd)
            {
                Bind(step);
            }
            else
            {
                Note(step);
            }
        }
    }

    private void Bind(Step step)
    {
        var scope = scopes.Peek();
        switch (step.Kind, step.Part)
        {
            case (_, HolePart hole):
                var found = scope.Add(hole.Node, step.Tokens);
                blockValues.AddRange(!step.Tokens.IsEmpty && Token.IsBlock(document[step.Tokens.Start]) ? [(found, scopes.Count > 1)] : []);
                if (hole.Twin is { } twin)
                {
                    found.IsBareLink = scope.Add(twin, step.Tokens).IsBareLink = true;
                }

                break;
            case (_, BlockPart block):
                hasFixedText |= !step.Tokens.IsEmpty && (block.Kind != Token.Paragraph || block.Content.HasWords);
                if (block.Kind == Token.Row && !step.Tokens.IsEmpty
                    && BrokenRows.At(document, step.Tokens.Start, isEdited: hints is not null) is var (broken, evidence))
                {
                    doubts.Add(broken, evidence);
                }

                Read(step.Inner);
                break;
            case (StepKind.Loop, LoopPart loop):
                open.Push(scope.Add(loop.Node, step.Tokens));
                break;
            case (StepKind.Branch, ChoicePart choice):
                open.Push(choice.Node is null ? null : scope.Add(choice.Node, step.Tokens));
                open.Peek()?.Branch = step.Branch;
                break;
            case (StepKind.Item, _):
                scopes.Push(new Reading { Tokens = step.Tokens });
                open.Peek()!.Items.Add(scopes.Peek());
                break;
            case (StepKind.ItemEnd, _):
                scopes.Pop().Tokens = Joined(scope.Tokens, step.Tokens);
                break;
            default:
                var ended = open.Pop();
                ended?.Tokens = Joined(ended.Tokens, step.Tokens);
                break;
        }
    }

    private static TokenRange Joined(TokenRange start, TokenRange end) => new(Math.Min(start.Start, end.End), end.End);

    private void Note(Step step)
    {
        var (tokens, part) = (step.Tokens, step.Part as BlockPart);
        isRespelled |= step.Kind != StepKind.Doubt;
        switch (step.Kind)
        {
            case StepKind.Doubt:
                doubts.Add(tokens, step.Evidence!);
                break;
            case StepKind.Reworded or StepKind.Renamed when reported.Add((part!, tokens.Start)):
                var isColumn = hints is not null && part!.Kind == Token.Cell && document[document.Ancestors(tokens.Start).First()] == Token.Header;
                diagnostics.Add(DocumentMessages.Reworded(document, tokens, part!.Sample) with { Remedy = isColumn ? DecisionKind.Take : DecisionKind.Drop });
                driftEdges[tokens.Start] = driftEdges[tokens.End] = step.Kind == StepKind.Renamed;
                break;
            case StepKind.Missing:
                doubts.Add(tokens, Evidence.Missing);
                missingHeadings.AddRange(Token.IsHeading(part!.Kind) ? [(tokens.Start, part.Kind)] : []);
                driftEdges[tokens.Start] = scopes.Peek().IsIncomplete = true;

                // A block that only carries values is reported by them, and a column once for all its rows.
                if (reported.Add((part!, part!.Kind == Token.Cell ? -1 : tokens.Start)) && (part.Content.HasWords || !part.Content.Varies))
                {
                    diagnostics.Add(DocumentMessages.MissingText(document, tokens, part.Sample));
                }

                break;
            case StepKind.Stray:
                doubts.Add(tokens, Evidence.NearStray);
                var continues = strays.Count > 0 && strays[^1].End == tokens.Start;
                strays.AddRange(continues ? [] : [tokens]);
                strays[^1] = strays[^1] with { End = tokens.End };
                break;
            case StepKind.ExtraColumn:
                diagnostics.Add(DocumentMessages.ExtraColumn(document, tokens));
                break;
            case StepKind.Moved:
                diagnostics.Add(DocumentMessages.MovedSection(document, tokens));
                break;
        }
    }

    // Where the fixed text beside a value is gone, only the original can say that the value still ends there.
    private void WeighEdges(Found value)
    {
        foreach (var (edge, block) in new[] { (value.Tokens.Start, value.Tokens.Start), (value.Tokens.End, document.Mate(value.Tokens.End - 1)) })
        {
            if (driftEdges.TryGetValue(edge, out var isGone))
            {
                var isAnchored = hints?.OwnerOf(block) is { IsKnown: true } owner && owner.Slot?.Node == value.Node;
                doubts.Add(document.Content(block), !isGone ? Evidence.NearRewording : isAnchored ? Evidence.NearGap : Evidence.AtGap);
            }
        }
    }
}
