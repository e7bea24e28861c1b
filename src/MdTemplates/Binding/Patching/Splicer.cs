using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>Finds the splices that turn an old value's blocks into the edited ones, going into each block that is still there.</summary>
/// <param name="old">The old value, parsed in its frame.</param>
/// <param name="edited">The edited document.</param>
/// <param name="map">From offsets in <paramref name="old"/> to offsets in the value.</param>
/// <param name="depth">How fine the splices are.</param>
internal sealed class Splicer(Document old, Document edited, OffsetMap map, Splicer.Depth depth)
{
    // So many characters from the middle of a paragraph are seldom in another by chance.
    private const int SampleLength = 16;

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
            return depth == Depth.Words ? Words(oldCore, newCore) : null;
        }

        var areBlocks = Token.IsBlock(old[oldTokens.Start]) && Token.IsBlock(edited[newTokens.Start]);
        return areBlocks ? Siblings(old.Blocks(oldTokens), edited.Blocks(newTokens), prefix: "") : null;
    }

    // The paragraph at the index, with the free neighbours whose text is in the other version's one paragraph.
    private static (int First, int Last) Parts(Document document, List<int> blocks, int index, Func<int, bool> isFree, string whole)
    {
        bool IsPart(int neighbour)
        {
            if (neighbour < 0 || neighbour >= blocks.Count || !isFree(neighbour) || document[blocks[neighbour]] != Token.Paragraph)
            {
                return false;
            }

            var text = document.Slice(document.Content(blocks[neighbour]));
            var sample = text.Length > SampleLength ? text.Slice((text.Length - SampleLength) / 2, SampleLength) : text;
            return whole.AsSpan().Count(sample) > document.Slice(document.Node(blocks[index])).Count(sample);
        }

        var (first, last) = (index, index);
        while (IsPart(first - 1))
        {
            first--;
        }

        while (IsPart(last + 1))
        {
            last++;
        }

        return (first, last);
    }

    private static TokenRange TextOf(Document document, List<int> blocks, (int First, int Last) run) => new(blocks[run.First] + 1, document.Mate(blocks[run.Last]));

    private List<Splice> Words(TokenRange before, TokenRange after, string prefix = "") => [.. new WordSplicer(old, edited, map, prefix).Find(before, after)];

    private List<Splice> Siblings(List<int> olds, List<int> news, string prefix)
    {
        var pairs = BlockPairing.Of(old, olds, edited, news);
        var partners = Array.ConvertAll(pairs, pair => pair.Old);
        var inOrder = TextDiff.LongestIncreasing(partners);
        var paired = partners.ToHashSet();
        var runs = new BlockRuns(old, edited, map, olds, prefix, Moves(olds, news, partners, inOrder));

        List<Splice> splices = [];
        var (oldAt, newAt) = (0, 0);
        foreach (var kept in inOrder)
        {
            var partner = partners[kept];
            (int First, int Last) oldRun = (partner, partner), newRun = (kept, kept);
            if (depth == Depth.Words && pairs[kept].Basis != PairBasis.Equal && old[olds[partner]] == Token.Paragraph && edited[news[kept]] == Token.Paragraph)
            {
                // Paragraphs that were joined or split are compared as one text.
                oldRun = Parts(old, olds, partner, i => i >= oldAt && !paired.Contains(i), edited.Slice(edited.Node(news[kept])).ToString());
                newRun = Parts(edited, news, kept, i => i >= newAt && partners[i] < 0, old.Slice(old.Node(olds[partner])).ToString());
                oldRun = HasDefinitions(TextOf(old, olds, oldRun)) ? (partner, partner) : oldRun;
            }

            var isRegrouped = oldRun.First < oldRun.Last || newRun.First < newRun.Last;
            if ((isRegrouped ? Words(TextOf(old, olds, oldRun), TextOf(edited, news, newRun), prefix) : Inside(olds[partner], news[kept])) is { } inner)
            {
                splices.AddRange(runs.Replace(oldAt, oldRun.First, news[newAt..newRun.First]));
                splices.AddRange(inner);
                (oldAt, newAt) = (oldRun.Last + 1, newRun.Last + 1);
            }
        }

        splices.AddRange(runs.Replace(oldAt, olds.Count, news[newAt..]));
        return splices;
    }

    private bool HasDefinitions(TokenRange text) => old.Definitions.Any(definition => definition.Start > old.Start(text.Start) && definition.End < old.Start(text.End));

    private Dictionary<int, Move> Moves(List<int> olds, List<int> news, int[] partners, List<int> inOrder)
    {
        Dictionary<int, Move> moves = [];
        foreach (var index in Enumerable.Range(0, news.Count).Except(inOrder).Where(index => depth == Depth.Words && partners[index] >= 0))
        {
            var block = olds[partners[index]];
            if (Inside(block, news[index]) is { } inner)
            {
                moves[news[index]] = new Move(map[old.Start(block)], map[old.Start(old.Mate(block))], inner);
            }
        }

        return moves;
    }

    // Null when the block must be replaced whole.
    private List<Splice>? Inside(int oldBlock, int newBlock)
    {
        if (old.Slice(old.Node(oldBlock)).SequenceEqual(edited.Slice(edited.Node(newBlock))))
        {
            return [];
        }

        var (kind, before, after) = (old[oldBlock], old.Content(oldBlock), edited.Content(newBlock));
        if (depth == Depth.Blocks || before.IsEmpty || after.IsEmpty || old.DetailOf(oldBlock) != edited.DetailOf(newBlock))
        {
            return null;
        }

        if (kind != edited[newBlock])
        {
            return Token.IsHeading(kind) && Token.IsHeading(edited[newBlock]) ? Relevelled(oldBlock, newBlock) : null;
        }

        return kind switch
        {
            Token.HtmlBlock => InsideHtml(before, after),
            Token.Code => CodeSplicer.Find(old, oldBlock, edited, newBlock, map),
            Token.Header or Token.Row => Cells(old.Blocks(before), edited.Blocks(after)),
            Token.Paragraph => Words(before, after, map.PrefixAt(map[old.Start(oldBlock)])),
            _ when Token.IsLeaf(kind) => Words(before, after),
            _ when old.Blocks(before) is [var first, ..] olds && edited.Blocks(after) is [_, ..] news => Siblings(olds, news, map.PrefixAt(map[old.Start(first)])),
            _ => null,
        };
    }

    // A word splice would put new lines of HTML on one line.
    private List<Splice>? InsideHtml(TokenRange before, TokenRange after)
    {
        var splices = Words(before, after);
        return splices.Exists(splice => Enumerable.Range(splice.Tokens.Start, splice.Tokens.Length).Any(edited.IsLineEnd)) ? null : splices;
    }

    private List<Splice>? Relevelled(int oldHeading, int newHeading)
    {
        static string Marks(char heading) => new('#', heading - Token.Heading1 + 1);

        var (start, marks) = (map[old.Start(oldHeading)], Marks(old[oldHeading]));
        return map.Value.AsSpan(start).StartsWith($"{marks} ")
            ? [Splice.Of(start, start + marks.Length, Marks(edited[newHeading])), .. Words(old.Content(oldHeading), edited.Content(newHeading))]
            : null;
    }

    private List<Splice>? Cells(List<int> olds, List<int> news)
    {
        var cells = olds.Zip(news, Inside).ToList();
        return olds.Count == news.Count && !cells.Contains(null) ? [.. cells.SelectMany(splices => splices!)] : null;
    }
}
