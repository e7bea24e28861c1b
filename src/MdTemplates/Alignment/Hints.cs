using MdTemplates.Documents;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>Ties the edited document to the one that was rendered, so that the reading closest to the original can win.</summary>
internal sealed class Hints
{
    private readonly Document edited;
    private readonly Document original;
    private readonly List<int> oldBlocks;
    private readonly List<(TokenRange Tokens, Written Written)> values = [];
    private readonly HashSet<(ConditionNode, int)> branches = [];
    private readonly Dictionary<int, (int Block, PairBasis Basis)> counterparts = [];
    private readonly HashSet<int> pairedParents = [];
    private HashSet<string>? templateBlocks;
    private (TokenRange Text, Owner[]? Owners) last;

    public Hints(Rendition rendition, BlockAlignment blocks)
    {
        (original, edited, oldBlocks) = (blocks.Old, blocks.New, blocks.OldBlocks);
        Collect(rendition, rendition.Trace);
        Remember(blocks.Pairs, blocks.OldBlocks, blocks.NewBlocks);
    }

    /// <inheritdoc cref="Messages.Rulings.Columns"/>
    public IReadOnlySet<int>? Columns { get; init; }

    public bool WasTaken(ConditionNode condition, int branch) => branches.Contains((condition, branch));

    /// <summary>Whether the block equals one of the original's top-level blocks that no value wrote.</summary>
    public bool RepeatsTemplate(int block)
    {
        templateBlocks ??= [.. oldBlocks.Where(old => OwnerInOriginal(old) is null).Select(old => original.Slice(original.Node(old)).ToString())];
        return templateBlocks.Contains(edited.Slice(edited.Node(block)).ToString());
    }

    /// <summary>Where the original has the counterpart of a block that has one.</summary>
    public (int Start, int End) SourceInOriginal(int block) => original.SourceOf(original.Node(CounterpartOf(block)!.Value.Block));

    public int CountBlocks(Written value) => original.Within(value.Start, value.End) is var tokens && Token.IsBlock(original[tokens.Start]) ? original.Blocks(tokens).Count : 1;

    /// <summary>Whether a block is recognised, and the node wrote nothing in it.</summary>
    public bool WasEmptyIn(int block, Node node) => CounterpartOf(block) is (var old, > PairBasis.Position)
        && !values.Skip(Search.First(values.Count, i => values[i].Tokens.End > old)).TakeWhile(value => value.Tokens.Start < original.Mate(old)).Any(value => value.Written.Node == node);

    public Owner OwnerOf(int block) => CounterpartOf(block) is var (old, basis) ? new Owner(OwnerInOriginal(old), basis) : default;

    /// <summary>The owner of each token of a block's text; null when the block is new.</summary>
    public Owner[]? OwnersOf(int block, TokenRange text)
    {
        if (last.Text != text)
        {
            last = (text, CounterpartOf(block) is var (old, _) ? Align(original.Content(old), text) : null);
        }

        return last.Owners;
    }

    private void Collect(Rendition rendition, Trace trace)
    {
        foreach (var written in rendition.Visible(trace))
        {
            if (rendition.IsHole(written))
            {
                if (rendition.TokensOf(written) is { IsEmpty: false } tokens)
                {
                    values.Add((tokens, written));
                }
            }
            else if (written.Node is ConditionNode condition)
            {
                branches.Add((condition, written.Branch));
            }
            else
            {
                written.Items.ToList().ForEach(item => Collect(rendition, item));
            }
        }
    }

    // A paragraph or a scalar that holds nothing else belongs to its value.
    private Written? OwnerInOriginal(int block) =>
        ValueAround(original.Node(block)) ?? (original[block] is Token.Paragraph or Token.Code ? ValueAround(original.Content(block)) : null);

    private Written? ValueAround(TokenRange tokens) =>
        Search.First(values.Count, i => values[i].Tokens.End > tokens.Start) is var found && found < values.Count && values[found].Tokens.Contains(tokens)
            ? values[found].Written
            : null;

    private void Remember(Pair[] pairs, List<int> olds, List<int> news)
    {
        for (var i = 0; i < pairs.Length; i++)
        {
            // A heading of another level starts another kind of section, so it does not stay with the owner of what it resembles.
            // Nor does an item inside an item, where the template's own list may go on.
            var mayBeTemplates = Token.IsHeading(edited[news[i]]) || (Token.IsItem(edited[news[i]]) && edited.Ancestors(news[i]).Any());
            if (pairs[i].Basis != PairBasis.None && !(mayBeTemplates && IsOtherKindInValue(olds[pairs[i].Old], news[i])))
            {
                counterparts[news[i]] = (olds[pairs[i].Old], pairs[i].Basis);
            }
        }
    }

    private bool IsOtherKindInValue(int old, int block) => original[old] != edited[block] && OwnerInOriginal(old) is not null;

    // The blocks inside a container are paired only when one of them is asked for.
    private (int Block, PairBasis Basis)? CounterpartOf(int block)
    {
        if (!counterparts.ContainsKey(block) && edited.Ancestors(block).FirstOrDefault(-1) is >= 0 and var parent && CounterpartOf(parent) is var (old, basis))
        {
            if (basis == PairBasis.Equal)
            {
                return (old + block - parent, basis);
            }

            if (!Token.IsLeaf(original[old]) && pairedParents.Add(parent))
            {
                var (olds, news) = (original.Blocks(original.Content(old)), edited.Blocks(edited.Content(parent)));
                Remember(BlockPairing.Of(original, olds, edited, news), olds, news);
            }
        }

        return counterparts.TryGetValue(block, out var counterpart) ? counterpart : null;
    }

    private Owner[] Align(TokenRange oldText, TokenRange newText)
    {
        var owners = new Owner[newText.Length];
        var (oldAt, newAt) = (0, 0);
        void KeepUpTo(int end)
        {
            for (; newAt < end; oldAt++, newAt++)
            {
                // The address of a reference link has no source here to say who wrote it.
                var old = oldText.Start + oldAt;
                var hasSource = Token.IsStructure(original[old]) || original.Start(old) < original.End(old);
                owners[newAt] = hasSource ? new Owner(ValueAround(new TokenRange(old, old + 1)), PairBasis.Equal) : default;
            }
        }

        var hunks = TextDiff.Hunks(original.Slice(oldText).ToString(), edited.Slice(newText).ToString());
        foreach (var hunk in hunks)
        {
            KeepUpTo(hunk.NewStart);
            var replaced = hunk.OldEnd > hunk.OldStart ? ValueAround(new TokenRange(oldText.Start + hunk.OldStart, oldText.Start + hunk.OldEnd)) : null;
            for (; newAt < hunk.NewEnd; newAt++)
            {
                owners[newAt] = replaced is not null && char.IsLetterOrDigit(edited[newText.Start + newAt]) ? new Owner(replaced, PairBasis.Position) : default;
            }

            oldAt = hunk.OldEnd;
        }

        KeepUpTo(owners.Length);

        // Which of the spaces beside an edit is the old one is the diff's guess, not evidence.
        foreach (var at in hunks.SelectMany(hunk => new[] { hunk.NewStart - 1, hunk.NewEnd }).Where(at => at >= 0 && at < owners.Length && edited[newText.Start + at] == ' '))
        {
            owners[at] = default;
        }

        // So is which of two like marks is the template's, when new text brings the second.
        foreach (var hunk in hunks.Where(hunk => hunk.OldStart == hunk.OldEnd))
        {
            var (left, right) = Insertion.Play(edited.Slice(newText), hunk.NewStart, hunk.NewEnd);
            var (start, length) = (hunk.NewStart - left, left + hunk.NewEnd - hunk.NewStart + right);
            if (Enumerable.Range(start, length).Any(at => owners[at] is { IsKnown: true, Slot: null } && edited[newText.Start + at] != ' '))
            {
                Array.Clear(owners, start, length);
            }
        }

        return owners;
    }
}
