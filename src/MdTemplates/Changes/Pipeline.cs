using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.Changes;

/// <summary>Reads a document back into data, from top to bottom.</summary>
internal static class Pipeline
{
    /// <summary>Merges the document's edits of <paramref name="original"/> into <paramref name="current"/>.</summary>
    public static (Merge Merge, Findings Findings) Sync(CompiledTemplate template, JsonNode? original, JsonNode? current, string markdown, SyncOptions options, Contract contract)
    {
        options = options with
        {
            Paths = options.Paths?.Select(path => DataPath.Normalize(path, current)).ToList(),
            Accept = [.. options.Accept.Select(path => DataPath.Normalize(path, current))],
        };
        var work = Draft(template, new Rendition(template, original), markdown, new Draft(original, exists: true) { Type = contract.Type }, options.AfterBinding);
        if (!ReferenceEquals(original, current))
        {
            // A trial run shows what became of each item in the current data, and where added ones land.
            new Applier(Judge.TakeAll).Apply(work.Root, current);
        }

        var merge = Gate.Apply(work.Root, current, options, contract);
        work.Diagnostics.AddRange(merge.Judge.Diagnostics);
        return (merge, Report.Of(work, merge.Judge.Changes));
    }

    /// <summary>An extraction is a sync into nothing, whose doubts are reported but not held.</summary>
    public static (JsonNode? Data, Findings Findings) Extract(CompiledTemplate template, string markdown, Contract contract, Action<Workspace>? afterBinding = null)
    {
        var work = Draft(template, null, markdown, new Draft(null, exists: false) { Type = contract.Type }, afterBinding);
        var data = new Applier(Judge.TakeAll).Apply(work.Root, null) ?? contract.Type?.Empty() ?? new JsonObject();
        return ExtractionCheck.Run(data, Report.Of(work, []), contract);
    }

    // Match the document, draft an edit for each difference, and check that all the edits together give the document.
    private static Workspace Draft(CompiledTemplate template, Rendition? original, string markdown, Draft root, Action<Workspace>? afterBinding)
    {
        var (document, match) = DocumentReader.Read(template, markdown, original);
        var work = new Workspace(template, original, document, match, root);
        Binder.Bind(work);
        afterBinding?.Invoke(work);
        try
        {
            var result = original is not null && !root.HasEdits ? original : new Rendition(template, new Applier(Judge.TakeAll).Apply(root, root.Original));
            new ClosingCheck(work, result).Run();
        }
        catch (TemplateException error)
        {
            root.Doubt(Evidence.NotInData);
            work.Diagnostics.Add(DocumentMessages.CannotRender(error.Diagnostics[0]));
        }

        return work;
    }
}
