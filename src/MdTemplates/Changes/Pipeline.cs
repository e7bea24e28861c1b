using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Matching;
using MdTemplates.Messages;

namespace MdTemplates.Changes;

/// <summary>Reads a document back into data, from top to bottom.</summary>
internal static class Pipeline
{
    /// <summary>Merges the document's edits of <paramref name="original"/> into <paramref name="current"/>.</summary>
    public static (JsonNode? Data, Findings Findings) Sync(CompiledTemplate template, JsonNode? original, JsonNode? current, string markdown, SyncOptions options)
    {
        var judge = new Judge(options with
        {
            Paths = options.Paths?.Select(path => DataPath.Normalize(path, current)).ToList(),
            Accept = [.. options.Accept.Select(path => DataPath.Normalize(path, current))],
        });
        var work = Draft(template, new Rendition(template, original), markdown, new Draft(original, exists: true));
        if (!ReferenceEquals(original, current))
        {
            // A trial run shows what became of each item in the current data, and where added ones land.
            new Applier(Judge.TakeAll).Apply(work.Root, current);
        }

        var data = new Applier(judge).Apply(work.Root, current);
        work.Diagnostics.AddRange(judge.Diagnostics);
        return (data, Report.Of(work, judge.Changes));
    }

    /// <summary>An extraction is a sync into nothing, whose doubts are reported but not held.</summary>
    public static (JsonNode? Data, Findings Findings) Extract(CompiledTemplate template, string markdown)
    {
        var work = Draft(template, null, markdown, new Draft(null, exists: false));
        return (new Applier(Judge.TakeAll).Apply(work.Root, null) ?? new JsonObject(), Report.Of(work, []));
    }

    // Match the document, draft an edit for each difference, and check that all the edits together give the document.
    private static Workspace Draft(CompiledTemplate template, Rendition? original, string markdown, Draft root)
    {
        var (document, match) = DocumentReader.Read(template, markdown, original);
        var work = new Workspace(template, original, document, match, root);
        Binder.Bind(work);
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
