using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>The top-level blocks of an old text and a new one, paired.</summary>
internal sealed class BlockAlignment
{
    private const string Digits = "0123456789";

    // For each gap, where the numbered list that goes on after it ends.
    private List<int>? listEnds;

    public BlockAlignment(Document old, Document edited)
    {
        (Old, New) = (old, edited);
        (OldBlocks, NewBlocks) = (old.Blocks(old.All), edited.Blocks(edited.All));
        Pairs = BlockPairing.Of(old, OldBlocks, edited, NewBlocks);
    }

    public Document Old { get; }

    public Document New { get; }

    public List<int> OldBlocks { get; }

    public List<int> NewBlocks { get; }

    /// <summary>For each of <see cref="NewBlocks"/>, its partner in <see cref="OldBlocks"/>.</summary>
    public Pair[] Pairs { get; }

    /// <summary>How many blocks mean what they did.</summary>
    public int Unchanged => Pairs.Count(pair => pair.Basis == PairBasis.Equal);

    /// <summary>The runs of blocks, as indexes, between those that mean what they did and kept their order.</summary>
    public List<Hunk> Gaps => field ??= FindGaps();

    /// <summary>Whether the new block at an index means what it did in other characters. Inserting an item renumbers those below it.</summary>
    public bool IsRespelled(int index)
    {
        if (Pairs[index].Basis != PairBasis.Equal)
        {
            return false;
        }

        var before = Old.TextOf(OldBlocks[Pairs[index].Old]);
        var after = New.TextOf(NewBlocks[index]);
        return !SourceText.AreSame(before, after) && !(SourceText.AreSame(before.TrimStart(Digits), after.TrimStart(Digits)) && IsBelowInsertion(index));
    }

    /// <summary>Whether the new block at an index follows the same block as it did, at another distance.</summary>
    public bool IsRespaced(int index)
    {
        if (index == 0 || Pairs[index] is not { Basis: PairBasis.Equal, Old: var old } || Pairs[index - 1].Basis != PairBasis.Equal
            || Pairs[index - 1].Old != old - 1)
        {
            return false;
        }

        var before = Old.Source.AsSpan(Old.Start(Old.Mate(OldBlocks[old - 1]))..Old.Start(OldBlocks[old]));
        var after = New.Source.AsSpan(New.Start(New.Mate(NewBlocks[index - 1]))..New.Start(NewBlocks[index]));
        return before.IsWhiteSpace() && after.IsWhiteSpace() && !SourceText.AreSame(before, after);
    }

    private bool IsBelowInsertion(int index)
    {
        var above = Search.First(Gaps.Count, i => Gaps[i].NewEnd > index) - 1;
        listEnds ??= Gaps.ConvertAll(gap => NewBlocks.FindIndex(gap.NewEnd, block => New[block] != Token.Numbered) is >= 0 and var end ? end : NewBlocks.Count);
        return above >= 0 && index < listEnds[above];
    }

    private List<Hunk> FindGaps()
    {
        var partners = Array.ConvertAll(Pairs, pair => pair.Basis == PairBasis.Equal ? pair.Old : -1);
        List<Hunk> gaps = [];
        var (oldAt, newAt) = (0, 0);
        foreach (var anchor in TextDiff.LongestIncreasing(partners).Append(partners.Length))
        {
            var gap = new Hunk(oldAt, anchor < partners.Length ? partners[anchor] : OldBlocks.Count, newAt, anchor);
            gaps.AddRange(gap.IsEmpty ? [] : [gap]);
            (oldAt, newAt) = (gap.OldEnd + 1, anchor + 1);
        }

        return gaps;
    }
}
