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
    public static (Merge Merge, Findings Findings) Run(
        CompiledTemplate template, JsonNode? original, JsonNode? current, string page, SyncOptions options, Contract contract)
    {
        var rendition = new Rendition(template, original, template.SyncFlavor);
        Draft NewRoot() => new(original, exists: true) { Type = contract.Type, Culture = template.Tree.Culture };
        (Merge, Findings)? ByWindows(ChangedPage? changed)
        {
            var root = NewRoot();
            if (changed is null || options.AfterBinding is not null || DraftWindows(template, changed, root, options) is not { } placed)
            {
                return null;
            }

            var merged = Gate.Apply(root, placed, current, options, contract);
            return (merged, Report.Of(changed, root, merged.Judge));
        }

        // First by comparing text, then by comparing meaning, and at last by matching the whole page against the template.
        if (ByWindows(ChangedPage.Of(rendition, page, options.EditedBy)) is { } typed)
        {
            return typed;
        }

        var alignment = PageAlignment.Of(rendition, page, options.EditedBy);
        alignment.Columns = options.Rulings?.Columns;
        if (ByWindows(RetypedPage.Of(alignment)) is { } retyped)
        {
            return retyped;
        }

        var (work, _, placement) = DraftPage(template, PageMatcher.Read(template, alignment), NewRoot(), options);
        var merge = Gate.Apply(work.Root, placement, current, options, contract);
        return (merge, Report.Of(work, merge.Placement, merge.Judge));
    }

    /// <summary>An extraction is a sync into nothing, whose doubts are reported but not held.</summary>
    public static (JsonNode? Data, Findings Findings) Extract(Variants variants, string markdown, Contract contract, Action<Workspace>? afterBinding = null)
    {
        if (contract is { Type: null, Schema: null, Siblings: null } && TextMatcher.For(variants.General)?.Extract(markdown) is { } asRendered)
        {
            return asRendered;
        }

        var (template, doubt) = PageColumns.ForExtraction(variants, markdown);
        var (data, findings) = Extract(template, markdown, contract, afterBinding);
        return (data, doubt is null ? findings : findings with { Diagnostics = [doubt, .. findings.Diagnostics] });
    }

    public static (JsonNode? Data, Findings Findings) Extract(
        CompiledTemplate template, string markdown, Contract contract, Action<Workspace>? afterBinding = null)
    {
        var root = new Draft(null, exists: false) { Type = contract.Type, Culture = template.Tree.Culture, Siblings = contract.Siblings };
        var (work, data, placement) = DraftPage(template, PageMatcher.Read(template, markdown), root, new SyncOptions { AfterBinding = afterBinding });
        return ExtractionCheck.Run(data ?? contract.Type?.Empty() ?? new JsonObject(), Report.Of(work, placement, null), contract);
    }

    // Drafts the changed windows alone. Null at the first doubt, which only the whole page can settle or report.
    private static Placement? DraftWindows(CompiledTemplate template, ChangedPage page, Draft root, SyncOptions options)
    {
        if (new WindowMatcher(template, page, options).Read() is not { } excerpts
            || WindowBinder.Bind(template, page, root) is not { } edits
            || Rules.ObjectTo(template, excerpts, edits, page.Declared)
            || root.Weakest.Holds)
        {
            return null;
        }

        var (data, placement) = Applier.Rehearse(root, root.Original);
        return page.Windows.Count == 0 || ClosingCheck.RendersAs(template, data, page.Text) ? placement : null;
    }

    // Drafts an edit for each difference, and checks that all the edits together give the page.
    private static (Workspace Work, JsonNode? Data, Placement Placement) DraftPage(CompiledTemplate template, Match match, Draft root, SyncOptions options)
    {
        Rules.OnPage(match);
        var work = new Workspace(template, match, root) { Options = options };
        Binder.Bind(work);
        Rules.OnEdits(work);
        options.AfterBinding?.Invoke(work);
        var (data, placement) = Applier.Rehearse(root, root.Original);
        ClosingCheck.Run(work, data, placement);
        Rules.OnHeld(work);
        (data, placement) = StrayText.Move(work) ? Applier.Rehearse(root, root.Original) : (data, placement);
        return (work, data, placement);
    }
}
