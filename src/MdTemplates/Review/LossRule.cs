using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>
/// Loss is measured once, for each gap of the alignment: what went, what came, and whether it touches the page's end. A person who deletes means it.
/// </summary>
internal sealed class LossRule(BlockAlignment blocks, EditedBy declared, Doubts doubts)
{
    // A model that leaves under a third of this much has summed it up.
    private const int Passage = 60;

    // Enough of the last words to find them again in the old text.
    private const int Tail = 24;

    private readonly Document page = blocks.New;

    public void CheckPage(PageAlignment alignment)
    {
        CheckGaps();
        if (declared != EditedBy.Hand && page.Tokens.Length > 0 && blocks.Gaps[^1] is var last && last.NewEnd == blocks.NewBlocks.Count && IsCutOff(last))
        {
            doubts.Add(page.Ending, Evidence.CutOff);
        }

        // What an editor drops from a value is weighed where that value is patched.
        bool IsTemplatesHtml(int old) => blocks.Old[old] == Token.HtmlBlock && alignment.Original.ValueAt(blocks.Old.Start(old))?.Node is not SlotNode;
        foreach (var gap in blocks.Gaps.Where(gap => alignment.EditedBy == EditedBy.Editor && gap.NewStart == gap.NewEnd && Olds(gap).All(IsTemplatesHtml)))
        {
            doubts.Add(PlaceOf(gap), Evidence.EditorLoss);
        }

        // Without its indent, the end of a container's body falls into the value below.
        bool LetsOut(int old, int block) => blocks.Old[old] == Token.Quote && blocks.Old.TextOf(old).TrimStart() is not ['>', ..] && page[block] != Token.Quote
            && TextOf(page, block) is { Length: > 0 } text && TextOf(blocks.Old, old).EndsWith(text, StringComparison.Ordinal);
        foreach (var gap in blocks.Gaps.Where(gap => alignment.EditedBy == EditedBy.Editor && gap.NewStart + 1 < gap.NewEnd && gap.OldStart < gap.OldEnd))
        {
            if (LetsOut(blocks.OldBlocks[gap.OldEnd - 1], blocks.NewBlocks[gap.NewEnd - 1]))
            {
                doubts.Add(PlaceOf(gap), Evidence.EditorLoss);
            }
        }
    }

    public void CheckGaps()
    {
        var moved = blocks.Pairs.Where(pair => pair.Basis == PairBasis.Equal).Select(pair => pair.Old).ToHashSet();
        List<TokenRange> deletions = [], notes = [];
        foreach (var gap in declared == EditedBy.Hand ? [] : blocks.Gaps)
        {
            var olds = Enumerable.Range(gap.OldStart, gap.OldEnd - gap.OldStart).Where(old => !moved.Contains(old)).Select(old => blocks.OldBlocks[old])
                .ToList();
            var news = Enumerable.Range(gap.NewStart, gap.NewEnd - gap.NewStart).Where(index => blocks.Pairs[index].Basis != PairBasis.Equal).ToList();
            var all = new Exchange(blocks.Old, olds, page, news.ConvertAll(index => blocks.NewBlocks[index]));
            var doubt = all.HasPlaceholder() ? Evidence.Placeholder
                : declared == EditedBy.Model && all is { Went: >= Passage, Came: > 0 } && all.Came * 3 < all.Went ? Evidence.LargeLoss
                : null;
            if (doubt is not null)
            {
                doubts.Add(PlaceOf(gap), doubt);
            }

            // New text beside a block can hide what that block lost.
            foreach (var index in news.Where(index =>
                news.Count > 1 && blocks.Pairs[index] is { Basis: PairBasis.Similar, Certainty: PairCertainty.Recognised }))
            {
                if (new Exchange(blocks.Old, [blocks.OldBlocks[blocks.Pairs[index].Old]], page, [blocks.NewBlocks[index]]).HasPlaceholder())
                {
                    doubts.Add(page.Node(blocks.NewBlocks[index]), Evidence.Placeholder);
                }
            }

            deletions.AddRange(olds.Count > news.Count ? [PlaceOf(gap)] : []);
            notes.AddRange(olds.Count == 0 && all.IsNote ? [PlaceOf(gap)] : []);
        }

        // A note such as "(other rows unchanged)" also speaks of blocks that were dropped far from it.
        foreach (var place in notes.Count > 0 && deletions.Count > 0 ? notes.Concat(deletions) : [])
        {
            doubts.Add(place, Evidence.Placeholder);
        }
    }

    // Thai and Lao end a sentence with no mark.
    private static bool EndsSentence(ReadOnlySpan<char> text) =>
        text.TrimEnd("*_ ") is [.., var end] && (".!?…。！？؟।۔։።។။།)]}>\"'”’»」』`|".Contains(end) || end is >= '\u0E00' and <= '\u0EFF');

    private static string TextOf(Document document, int block) => Token.TextOf(document.Slice(document.Node(block))).Trim();

    // What followed, in the old text, the words with which the new text ends; null unless those were more words.
    private static string? RestAfter(string old, string text)
    {
        var tail = text[Math.Max(0, text.Length - Tail)..];
        var at = tail.Length == text.Length ? (old.StartsWith(tail, StringComparison.Ordinal) ? 0 : -1) : old.LastIndexOf(tail, StringComparison.Ordinal);
        return at >= 0 && old[(at + tail.Length)..] is var rest && Loss.Information(rest) > 0 ? rest : null;
    }

    private IEnumerable<int> Olds(Hunk gap) => blocks.OldBlocks[gap.OldStart..gap.OldEnd];

    // A deletion's place reaches into its neighbours, so that the value which lost the blocks is in doubt.
    private TokenRange PlaceOf(Hunk gap)
    {
        var start = gap.NewStart < blocks.NewBlocks.Count ? blocks.NewBlocks[gap.NewStart] : page.Tokens.Length;
        return gap.NewStart == gap.NewEnd ? new TokenRange(start - 1, start + 1) : new TokenRange(start, page.Node(blocks.NewBlocks[gap.NewEnd - 1]).End);
    }

    private bool IsCutOff(Hunk gap)
    {
        var last = blocks.NewBlocks[^1];
        var source = page.Source.AsSpan(page.Start(last)).TrimEnd().ToString();
        var lostBlocks = gap.OldEnd - gap.OldStart > gap.NewEnd - gap.NewStart
            && !Array.Exists(blocks.Pairs, pair => pair.Old == blocks.OldBlocks.Count - 1 && pair.Basis > PairBasis.Position);

        // Some editors never write the last line end, but those respell the rest as well.
        var lacksLineEnd = blocks.Old.Source.EndsWith('\n') && page.Source.AsSpan().TrimEnd(" \t") is not [.., '\n' or '\r'];
        bool IsUnended() => lacksLineEnd && !Enumerable.Range(0, blocks.Pairs.Length).Any(blocks.IsRespelled);
        var isOnlyTitle = Token.IsHeading(page[last]) && blocks.NewBlocks.Count == (page[0] == Token.FrontMatter ? 2 : 1)
            && !(gap.OldEnd - gap.OldStart == 1 && Token.IsItem(blocks.Old[blocks.OldBlocks[^1]]));
        if ((page[last] == Token.Code && BlockReader.MissingCloser(source) is not null) || (lostBlocks && isOnlyTitle))
        {
            return true;
        }

        if (gap.NewStart == gap.NewEnd || gap.OldStart == gap.OldEnd)
        {
            return lostBlocks && (IsUnended() || (declared == EditedBy.Model && Token.IsHeading(page[last])));
        }

        // The old block that the last one is, or has taken the place of.
        var index = blocks.Pairs[^1] is { Basis: PairBasis.Similar, Old: var paired }
            ? paired : Math.Min(gap.OldStart + gap.NewEnd - gap.NewStart, gap.OldEnd) - 1;
        var (old, text) = (TextOf(blocks.Old, blocks.OldBlocks[index]), TextOf(page, last));
        var rest = RestAfter(old, text) ?? RestAfter(blocks.Old.TextOf(blocks.OldBlocks[index]).ToString(), source);
        var stopsInSentence = !EndsSentence(source) && EndsSentence(old) && !text.StartsWith(old, StringComparison.Ordinal);
        var isRewritten = page[last] == Token.Paragraph && blocks.Pairs[^1].Basis < PairBasis.Similar && Loss.Information(text) >= Tail;
        return (lacksLineEnd && (rest is not null || (lostBlocks && !EndsSentence(source))))
            || (stopsInSentence && (lostBlocks || isRewritten || declared == EditedBy.Model || IsUnended() || rest?.Trim().Contains(' ') == true))
            || (lostBlocks && rest is not null && !EndsSentence(source));
    }
}
