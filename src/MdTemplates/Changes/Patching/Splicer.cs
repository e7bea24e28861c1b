using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Rendering;

namespace MdTemplates.Changes.Patching;

/// <summary>Finds the splices that turn an old value's blocks into the edited ones, going into each block that is still there.</summary>
/// <param name="old">The old value, parsed in its frame.</param>
/// <param name="edited">The edited document.</param>
/// <param name="map">From offsets in <paramref name="old"/> to offsets in the value.</param>
/// <param name="depth">How fine the splices are.</param>
internal sealed class Splicer(Document old, Document edited, OffsetMap map, Splicer.Depth depth)
{
    private readonly List<Splice> splices = [];

    public enum Depth
    {
        Words,
        Blocks,
    }

    /// <summary>Null when the two cannot be compared at this depth.</summary>
    public List<Splice>? Find(TokenRange oldTokens, TokenRange newTokens, SlotContext context)
    {
        var (oldCore, newCore) = (Meaning.Core(old, oldTokens, context), Meaning.Core(edited, newTokens, context));
        if (!Token.IsBlock(old[oldCore.Start]) && !Token.IsBlock(edited[newCore.Start]))
        {
            return depth == Depth.Words ? [.. new WordSplicer(old, edited, map).Find(oldCore, newCore)] : null;
        }

        if (!Token.IsBlock(old[oldTokens.Start]) || !Token.IsBlock(edited[newTokens.Start]))
        {
            return null;
        }

        Blocks(old.Blocks(oldTokens), edited.Blocks(newTokens), isNested: false);
        return splices;
    }

    private (int Start, int End) PlaceOf(int block) => (map[old.Start(block)], map[old.Start(old.Mate(block))]);

    private void Blocks(List<int> olds, List<int> news, bool isNested)
    {
        var pairs = Pairing.OfBlocks(old, olds, edited, news);
        var runs = new BlockRuns(old, edited, map, olds, isNested ? map.PrefixAt(PlaceOf(olds[0]).Start) : "");
        var (oldAt, newAt) = (0, 0);
        foreach (var kept in TextDiff.LongestIncreasing(Array.ConvertAll(pairs, pair => pair.Old)))
        {
            var (partner, mark) = (pairs[kept].Old, splices.Count);
            if (pairs[kept].Basis == PairBasis.Equal || (depth == Depth.Words && Inside(olds[partner], news[kept])))
            {
                splices.InsertRange(mark, runs.Replace(oldAt, partner, news[newAt..kept]));
                (oldAt, newAt) = (partner + 1, kept + 1);
            }
        }

        splices.AddRange(runs.Replace(oldAt, olds.Count, news[newAt..]));
    }

    // False when the block must be replaced whole.
    private bool Inside(int oldBlock, int newBlock)
    {
        var (kind, before, after) = (old[oldBlock], old.Content(oldBlock), edited.Content(newBlock));
        if (kind != edited[newBlock] || kind == Token.HtmlBlock || before.IsEmpty || after.IsEmpty || old.DetailOf(oldBlock) != edited.DetailOf(newBlock))
        {
            return false;
        }

        if (kind == Token.Code)
        {
            return InsideCode(oldBlock, newBlock);
        }

        if (Token.IsLeaf(kind))
        {
            splices.AddRange(new WordSplicer(old, edited, map).Find(before, after));
            return true;
        }

        var (olds, news) = (old.Blocks(before), edited.Blocks(after));
        if (kind is Token.Header or Token.Row)
        {
            var changed = olds.Zip(news).Where(cells => !old.Slice(old.Node(cells.First)).SequenceEqual(edited.Slice(edited.Node(cells.Second)))).ToList();
            return olds.Count == news.Count && changed.TrueForAll(cells => !old.Content(cells.First).IsEmpty && !edited.Content(cells.Second).IsEmpty)
                && changed.TrueForAll(cells => Inside(cells.First, cells.Second));
        }

        if (olds.Count > 0 && news.Count > 0)
        {
            Blocks(olds, news, isNested: true);
        }

        return olds.Count > 0 && news.Count > 0;
    }

    // The fence or indentation stays, and the code between the first and the last difference is replaced.
    private bool InsideCode(int oldBlock, int newBlock)
    {
        var before = new TokenRange(old.Node(oldBlock + 1).End, old.Mate(oldBlock));
        var after = new TokenRange(edited.Node(newBlock + 1).End, edited.Mate(newBlock));
        if (before.IsEmpty || !old.Slice(old.Node(oldBlock + 1)).SequenceEqual(edited.Slice(edited.Node(newBlock + 1))))
        {
            return false;
        }

        var (first, last) = (0, 0);
        for (var most = Math.Min(before.Length - 1, after.Length); first < most && old[before.Start + first] == edited[after.Start + first]; first++)
        {
        }

        for (var most = Math.Min(before.Length - 1, after.Length) - first; last < most && old[before.End - 1 - last] == edited[after.End - 1 - last]; last++)
        {
        }

        var prefix = map.PrefixAt(map[old.Source[old.Start(oldBlock)] is '`' or '~' ? old.Start(oldBlock) : old.Start(before.Start)]);
        var code = Token.Decode(edited.Tokens[(after.Start + first)..(after.End - last)]).Replace("\n", $"\n{prefix}");
        splices.Add(new Splice(map[old.Start(before.Start + first)], map[last == 0 ? old.End(before.End - 1) : old.Start(before.End - last)], default, _ => code));
        return true;
    }
}
