using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>
/// Text keeps its owner. When the template's own blocks or the whole of a value turn up under another owner, a renamed heading
/// or a moved section explains the page as well, so both ends are in doubt.
/// </summary>
internal static class Ownership
{
    public static void Check(Match match, Hints hints)
    {
        foreach (var (value, isInLoop) in match.BlockValues)
        {
            CheckValue(match, hints, value, isInLoop);
        }

        foreach (var block in match.Strays.SelectMany(match.Document.Blocks).Where(block => hints.OwnerOf(block).IsKnown))
        {
            match.Doubts.AddTaken(hints.SourceInOriginal(block));
        }
    }

    private static void CheckValue(Match match, Hints hints, Found value, bool isInLoop)
    {
        var (document, doubts) = (match.Document, match.Doubts);
        var blocks = document.Blocks(value.Tokens).ConvertAll(block => (Start: block, Owner: hints.OwnerOf(block)));
        var foreign = blocks.FindAll(block => block.Owner.Slot?.Node != value.Node);
        foreach (var block in foreign.Where(block => block.Owner is { Slot: null, Basis: not PairBasis.None }))
        {
            doubts.AddTaken(hints.SourceInOriginal(block.Start));
        }

        // An item that moves from one loop to another rightly takes all its values along.
        foreach (var taken in foreign.Where(block => block.Owner is { IsKnown: true, Slot: not null })
            .GroupBy(block => block.Owner.Slot!, block => block.Start))
        {
            if ((!isInLoop || taken.Count() < blocks.Count) && taken.Count() >= hints.CountBlocks(taken.Key))
            {
                doubts.Add(document.Node(taken.First()), Evidence.TookOver);
                doubts.AddTaken((taken.Key.Start, taken.Key.End));
            }
        }

        // One new block that repeats the template's may be meant; several are a second copy of the page.
        var copies = foreign.Where(block => !block.Owner.IsKnown && hints.RepeatsTemplate(block.Start)).Select(block => document.Node(block.Start)).ToList();
        if (copies.DistinctBy(copy => document.Slice(copy).ToString()).Count() > 1)
        {
            doubts.Add(copies[0], Evidence.TemplateText);
        }
    }
}
