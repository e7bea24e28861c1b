using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>A diff by words takes a line end for a space. This sets the edges of its hunks so that typed line ends stay where the writer has them.</summary>
/// <param name="old">The old value.</param>
/// <param name="olds">The pieces of its text.</param>
/// <param name="edited">The edited document.</param>
/// <param name="news">The pieces of its text.</param>
internal sealed class LineEndKeeper(Document old, List<TokenRange> olds, Document edited, List<TokenRange> news)
{
    public IEnumerable<Hunk> Adjust(List<Hunk> hunks)
    {
        var done = 0;
        for (var i = 0; i < hunks.Count; i++)
        {
            var (hunk, next) = (hunks[i], i + 1 < hunks.Count ? hunks[i + 1].OldStart : olds.Count);
            var (hasLeft, hasRight) = (hunk.OldStart > done, hunk.OldEnd < next);
            if (hasLeft && IsBetterAt(hunk, hunk.OldStart - 1, hunk.NewStart - 1, hunk.OldEnd - 1, hunk.NewEnd - 1))
            {
                hunk = hunk.Shifted(-1);
            }
            else if (hasRight && IsBetterAt(hunk, hunk.OldEnd, hunk.NewEnd, hunk.OldStart, hunk.NewStart))
            {
                hunk = hunk.Shifted(1);
            }
            else if (hunk.OldEnd + 1 < next && hunk.NewStart < hunk.NewEnd && !old.IsLineEnd(olds[hunk.OldEnd].Start) && IsTyped(edited, news, hunk.NewEnd))
            {
                // The new words end their line. The next word comes along, so that it gets the line's prefix.
                hunk = hunk with { OldEnd = hunk.OldEnd + 2, NewEnd = hunk.NewEnd + 2 };
            }

            done = hunk.OldEnd;
            yield return hunk;
        }
    }

    private static bool IsTyped(Document document, List<TokenRange> pieces, int piece) =>
        document.IsLineEnd(pieces[piece].Start) && document.LineEnds.AreTypedAround(pieces[piece].Start);

    // Words that are only added or only removed lie between two spaces, and either can be the one that stays: the outer one, or that at the hunk's other edge.
    private bool IsBetterAt(Hunk hunk, int oldOuter, int newOuter, int oldInner, int newInner)
    {
        if (hunk.OldStart == hunk.OldEnd)
        {
            return IsTyped(old, olds, oldOuter) && IsTyped(edited, news, newInner) && !edited.IsLineEnd(news[newOuter].Start);
        }

        // An editor that fills or joins lines does not say which it was, and then the line end stays.
        return hunk.NewStart == hunk.NewEnd && IsTyped(old, olds, oldInner) && old[olds[oldOuter].Start] == ' ' && !old.IsLineEnd(olds[oldOuter].Start)
            && (edited.IsLineEnd(news[newOuter].Start) || !edited.LineEnds.AreTypedAround(news[newOuter].Start));
    }
}
