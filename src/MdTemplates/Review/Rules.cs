using MdTemplates.Alignment;
using MdTemplates.Binding;
using MdTemplates.Compilation;
using MdTemplates.Matching;

namespace MdTemplates.Review;

/// <summary>The rules that hold a change, in the order in which a sync can apply them. That identity needs a key is part of binding.</summary>
internal static class Rules
{
    /// <summary>Puts places of the page in doubt, before anything is drafted from them.</summary>
    public static void OnPage(Match match)
    {
        ConflictMarkers.Find(match.Document, match.Alignment?.Original.Document, match.Doubts);
        if (match.Alignment is { } alignment && alignment.Blocks.Gaps.Count > 0)
        {
            Ownership.Check(match, alignment.Hints);
            new LossRule(alignment.Blocks, alignment.Declared, match.Doubts).CheckPage(alignment);
        }
    }

    /// <summary>Holds drafted edits for what they would store.</summary>
    public static void OnEdits(Workspace work)
    {
        ConflictMarkers.Report(work);
        foreach (var (edit, _) in work.Edits)
        {
            edit.Draft.Hold(Shape.DoubtOf(edit, work.Template, isExtraction: work.Original is null) ?? Strangers.DoubtOf(edit));
        }

        if (work.Match.Alignment is { } alignment)
        {
            Repeats.Check(work);
            Remarks.Check(work, alignment);
        }

        Lookups.HoldUnknownLists(work);
        SharedFate.InLines(work);
    }

    /// <summary>Holds the changes that depend on those which any other rule has held.</summary>
    public static void OnHeld(Workspace work) => SharedFate.InLists(work);

    /// <summary>Whether a rule has anything against the edits of some windows, whose changed parts are given.</summary>
    public static bool ObjectTo(CompiledTemplate template, List<BlockAlignment> excerpts, List<SlotEdit> edits, EditedBy declared) =>
        excerpts.Exists(excerpt => HasDoubts(excerpt, declared))
        || edits.Exists(edit => (Shape.DoubtOf(edit, template, isExtraction: false) ?? Strangers.DoubtOf(edit)) is not null);

    private static bool HasDoubts(BlockAlignment excerpt, EditedBy declared)
    {
        var doubts = new Doubts();
        ConflictMarkers.Find(excerpt.New, excerpt.Old, doubts);
        new LossRule(excerpt, declared, doubts).CheckGaps();
        return doubts.Around(excerpt.New.All).Holds || Remarks.AtEnds(excerpt, declared).Any() || Remarks.LastLine(excerpt, declared) is not null;
    }
}
