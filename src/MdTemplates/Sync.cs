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
    public static (Merge Merge, Findings Findings) Run(CompiledTemplate template, JsonNode? original, JsonNode? current, string markdown, SyncOptions options, Contract contract)
    {
        var (work, _, placement) = Draft(template, new Rendition(template, original), markdown, new Draft(original, exists: true) { Type = contract.Type }, options.AfterBinding);
        var merge = Gate.Apply(work.Root, placement, current, options, contract);
        work.Diagnostics.AddRange(merge.Judge.Diagnostics);
        return (merge, Report.Of(work, merge.Placement, merge.Judge.Changes) with { EditedBy = options.EditedBy == EditedBy.Auto ? EditedBy.Hand : options.EditedBy });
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
        var (work, data, placement) = Draft(template, null, markdown, new Draft(null, exists: false) { Type = contract.Type }, afterBinding);
        return ExtractionCheck.Run(data ?? contract.Type?.Empty() ?? new JsonObject(), Report.Of(work, placement, []), contract);
    }

    private static (Workspace Work, JsonNode? Data, Placement Placement) Draft(CompiledTemplate template, Rendition? original, string markdown, Draft root, Action<Workspace>? afterBinding)
    {
        var (document, match) = DocumentReader.Read(template, markdown, original);
        if (document.Tokens != original?.Document.Tokens)
        {
            Damage.Find(document, original?.Document, match.Hints, match.Doubts);
        }

        var work = new Workspace(template, original, document, match, root);
        Binder.Bind(work);
        afterBinding?.Invoke(work);
        var (data, placement) = Applier.Rehearse(root, root.Original);
        ClosingCheck.Run(work, data, placement);
        return (work, data, placement);
    }
}
