using System.Text.Json.Nodes;
using MdTemplates.Alignment;
using MdTemplates.Binding;
using MdTemplates.Compilation;
using MdTemplates.Matching;
using MdTemplates.Matching.Verbatim;
using MdTemplates.Merging;
using MdTemplates.Rendering;
using MdTemplates.Review;
using MdTemplates.Typing;

namespace MdTemplates;

/// <summary>Reads a page back into data, from top to bottom.</summary>
internal static class Sync
{
    /// <summary>Merges the page's edits of <paramref name="original"/> into <paramref name="current"/>.</summary>
    public static (Merge Merge, Findings Findings) Run(CompiledTemplate template, JsonNode? original, JsonNode? current, string page, SyncOptions options, Contract contract)
    {
        var rendition = new Rendition(template, original, template.SyncFlavor);
        var root = new Draft(original, exists: true) { Type = contract.Type };
        if (options.AfterBinding is null && WindowFinder.Find(rendition, page) is { } windows
            && DraftWindows(template, rendition, page, windows, root, options.EditedBy) is { } placed)
        {
            var merged = Gate.Apply(root, placed, current, options, contract);
            var editedBy = options.EditedBy == EditedBy.Auto ? EditedBy.Hand : options.EditedBy;
            return (merged, Report.Of(rendition, page, windows, root, merged.Judge) with { EditedBy = editedBy });
        }

        root = new Draft(original, exists: true) { Type = contract.Type };
        var (work, _, placement) = DraftPage(template, PageMatcher.Read(template, page, rendition, options.EditedBy), root, options.AfterBinding);
        var merge = Gate.Apply(root, placement, current, options, contract);
        return (merge, Report.Of(work, merge.Placement, merge.Judge));
    }

    /// <summary>An extraction is a sync into nothing, whose doubts are reported but not held.</summary>
    public static (JsonNode? Data, Findings Findings) Extract(Variants variants, string markdown, Contract contract, Action<Workspace>? afterBinding = null)
    {
        if (contract is { Type: null, Schema: null } && TextMatcher.For(variants.General)?.Extract(markdown) is { } asRendered)
        {
            return asRendered;
        }

        var (template, doubt) = PageColumns.ForExtraction(variants, markdown);
        var (data, findings) = Extract(template, markdown, contract, afterBinding);
        return (data, doubt is null ? findings : findings with { Diagnostics = [doubt, .. findings.Diagnostics] });
    }

    public static (JsonNode? Data, Findings Findings) Extract(CompiledTemplate template, string markdown, Contract contract, Action<Workspace>? afterBinding = null)
    {
        var root = new Draft(null, exists: false) { Type = contract.Type };
        var (work, data, placement) = DraftPage(template, PageMatcher.Read(template, markdown, null, EditedBy.Auto), root, afterBinding);
        return ExtractionCheck.Run(data ?? contract.Type?.Empty() ?? new JsonObject(), Report.Of(work, placement, null), contract);
    }

    // Drafts the changed windows alone. Null at the first doubt, which only the whole page can settle or report.
    private static Placement? DraftWindows(CompiledTemplate template, Rendition original, string page, List<Window> windows, Draft root, EditedBy editedBy)
    {
        if (new WindowMatcher(template, original, page, editedBy).Read(windows) is not { } excerpts
            || excerpts.Exists(excerpt => Damage.IsIn(excerpt, editedBy))
            || WindowBinder.Bind(template, original, page, windows, root, editedBy) is null
            || root.Weakest.Holds)
        {
            return null;
        }

        var (data, placement) = Applier.Rehearse(root, root.Original);
        return windows.Count == 0 || ClosingCheck.RendersAs(template, data, page) ? placement : null;
    }

    // Drafts an edit for each difference, and checks that all the edits together give the page.
    private static (Workspace Work, JsonNode? Data, Placement Placement) DraftPage(CompiledTemplate template, Match match, Draft root, Action<Workspace>? afterBinding)
    {
        Damage.Find(match);
        var work = new Workspace(template, match, root);
        Binder.Bind(work);
        afterBinding?.Invoke(work);
        var (data, placement) = Applier.Rehearse(root, root.Original);
        ClosingCheck.Run(work, data, placement);
        return (work, data, placement);
    }
}
