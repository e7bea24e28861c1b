using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>
/// Finds where a value has taken over what belonged elsewhere: the template's own blocks, or the whole of another value.
/// Such a reading fits, but a renamed heading or a moved section explains it as well, so both of its ends are in doubt.
/// </summary>
internal sealed class Takeovers(Document document, Hints hints, Doubts doubts)
{
    /// <summary>Checks a value that is a run of blocks.</summary>
    public void Check(Found value, bool isInLoop)
    {
        var blocks = document.Blocks(value.Tokens);
        var owners = blocks.ConvertAll(hints.OwnerOf);
        if (owners.TrueForAll(owner => owner.Slot?.Node == value.Node))
        {
            return;
        }

        foreach (var (block, _) in blocks.Zip(owners).Where(each => each.Second is { Slot: null, Basis: not PairBasis.None }))
        {
            doubts.AddTaken(hints.SourceInOriginal(block));
        }

        // An item that moves from one loop to another rightly takes all its values along.
        foreach (var taken in blocks.Zip(owners).Where(each => each.Second is { IsKnown: true, Slot: { } slot } && slot.Node != value.Node).GroupBy(each => each.Second.Slot!, each => each.First))
        {
            if ((!isInLoop || taken.Count() < blocks.Count) && taken.Count() >= hints.CountBlocks(taken.Key))
            {
                doubts.Add(document.Node(taken.First()), Evidence.TookOver);
                doubts.AddTaken((taken.Key.Start, taken.Key.End));
            }
        }

        // One new block that repeats the template's may be meant; several are a second copy of the page.
        var copies = blocks.Where((block, i) => !owners[i].IsKnown && hints.RepeatsTemplate(block)).DistinctBy(block => document.Slice(document.Node(block)).ToString()).ToList();
        if (copies.Count > 1)
        {
            doubts.Add(document.Node(copies[0]), Evidence.TemplateText);
        }
    }

    /// <summary>Checks text that fits nowhere.</summary>
    public void CheckStray(TokenRange stray)
    {
        foreach (var block in document.Blocks(stray).Where(block => hints.OwnerOf(block).IsKnown))
        {
            doubts.AddTaken(hints.SourceInOriginal(block));
        }
    }
}
