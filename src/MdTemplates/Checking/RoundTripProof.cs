using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;
using MdTemplates.Typing;

namespace MdTemplates.Checking;

/// <summary>Renders a sample, reads it back, and tries an edit of each value.</summary>
internal sealed class RoundTripProof(Variants variants, CompiledTemplate template, SlotCatalog catalog, Showing sample, Contract contract)
{
    // Each try is a sync of the whole page, so these bound the time that a large template takes.
    private const int MostSingleEdits = 40;
    private const int MostFaults = 20;

    private readonly ValueEditor editor = new(sample);
    private readonly int knownFaults = contract.Check(sample.Data).Count;
    private readonly List<Shown> values = sample.Values.FindAll(value => catalog.IsEditable(value.Node) && value.Place?.Get(sample.Data) is JsonValue);

    public List<Diagnostic> Run()
    {
        var page = Renderer.Render(template, sample.Data);
        var (data, synced) = Sync(page);
        if (Fault(synced, data, sample.Data) is { } cause)
        {
            return [CheckMessages.SampleNotRead(cause)];
        }

        return [.. Extract(page, synced), .. Batches().SelectMany(Prove).DistinctBy(fault => (fault.Span, fault.Path)).Take(MostFaults)];
    }

    private static string? Fault(Findings findings, JsonNode? actual, JsonNode expected) =>
        findings.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info)?.Message
        ?? (JsonNode.DeepEquals(actual, expected) ? null
            : findings.Changes.Count == 0 ? "nothing changes." : $"it changes {string.Join(" and ", findings.Changes.Take(3).Select(change => $"{change.Path} to {Quote.Of(change.NewValue)}"))}.");

    private (JsonNode? Data, Findings Findings) Sync(string page)
    {
        var (merge, findings) = MdTemplates.Sync.Run(template, sample.Data, sample.Data, page, new SyncOptions { TakesGuesses = true }, contract);
        return (merge.Data, findings);
    }

    // Filters shift the indexes of extracted items, so the two readings are paired by their places in the page.
    private IEnumerable<Diagnostic> Extract(string page, Findings synced)
    {
        var (data, extracted) = MdTemplates.Sync.Extract(variants, page, contract);
        var spans = synced.Fields.ToLookup(field => field.Path, field => field.Span.Start);
        var paths = extracted.Fields.ToLookup(field => field.Span.Start, field => field.Path);

        // In front matter, one reading's place may start at the quote and the other's inside it.
        IEnumerable<string> PathsAt(int start) => paths.Contains(start) ? paths[start]
            : start > 0 && page[start - 1] is '"' or '\'' ? paths[start - 1]
            : start < page.Length && page[start] is '"' or '\'' ? paths[start + 1] : [];
        HashSet<Node> reported = [];
        foreach (var value in values.Where(value => value.Node is SlotNode { Default: null }))
        {
            Cancellation.Check();
            var (path, expected) = (value.Place!.ToString(), value.Place.Get(sample.Data)!.ToString());
            var readings = spans[path].SelectMany(PathsAt).Select(other => new Place(DataPath.Parse(other)).Get(data)?.ToString() ?? "").ToList();
            var isRead = string.IsNullOrWhiteSpace(expected)
                || readings.Exists(actual => Document.SameMeaning(actual, expected) || Document.SameMeaning(actual, expected.ReplaceLineEndings(" ")));
            if (!isRead && spans.Contains(path) && reported.Add(value.Node))
            {
                var actual = readings is [var first, ..] ? Quote.Of(first.AsSpan()) : "another division of the text";
                yield return CheckMessages.ExtractedOtherwise(catalog[value.Node], path, Quote.Of(expected.AsSpan()), actual);
            }
        }
    }

    // In a list, the first and the last item stand for all: they are the ones with other neighbours. Another id is another item, not an edit.
    private IEnumerable<List<Shown>> Batches()
    {
        var edits = values.GroupBy(value => value.Node).SelectMany(slot => new[] { slot.First(), slot.Last() }.Distinct())
            .Where(value => value.Place!.Steps is [.., var last] && !JsonText.IdNames.Contains(last.Name) && EditOf(value) is not null).ToList();
        if (edits.Count <= MostSingleEdits)
        {
            return edits.Select(edit => new List<Shown> { edit });
        }

        // A batch has one edit of each list, so that its items stay as easy to recognise as after a single edit.
        return edits.GroupBy(edit => catalog[edit.Node].Path!.Split("[]")[0])
            .SelectMany(list => list.Select((edit, round) => (edit, round)))
            .GroupBy(pair => pair.round, (_, round) => round.Select(pair => pair.edit).ToList());
    }

    private JsonNode? EditOf(Shown value) => editor.At(value.Place!);

    // A batch that fails is halved until the edits at fault stand alone.
    private IEnumerable<Diagnostic> Prove(List<Shown> edits)
    {
        Cancellation.Check();
        var wanted = sample.Data.DeepClone();
        edits.ForEach(edit => edit.Place!.Set(wanted, EditOf(edit)));
        var page = PageOf(wanted);
        var cause = page is null ? null : FaultOf(page, edits, wanted);
        if (edits is [var only])
        {
            return cause is null ? [] : [CheckMessages.EditNotSynced(catalog[only.Node], only.Place!.ToString(), Quote.Of(EditOf(only)), cause)];
        }

        return page is not null && cause is null ? [] : edits.Chunk((edits.Count + 1) / 2).SelectMany(half => Prove([.. half]));
    }

    // Null when the edit is no fair test: its type or the template's code refuses it, or it steers a condition or a filter.
    private string? PageOf(JsonNode wanted)
    {
        try
        {
            var isFair = contract.Check(wanted).Count <= knownFaults && new Showing(template.Tree.Nodes, wanted).Route.SequenceEqual(sample.Route);
            return isFair ? Renderer.Render(template, wanted) : null;
        }
        catch (TemplateException)
        {
            return null;
        }
    }

    private string? FaultOf(string page, List<Shown> edits, JsonNode wanted)
    {
        var (data, findings) = Sync(page);
        foreach (var edit in edits.Where(edit => Document.SameMeaning(edit.Place!.Get(data), EditOf(edit))))
        {
            edit.Place!.Set(data!, EditOf(edit));
        }

        return Fault(findings, data, wanted);
    }
}
