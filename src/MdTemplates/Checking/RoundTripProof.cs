using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Changes;
using MdTemplates.Compilation;
using MdTemplates.Components;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Typing;

namespace MdTemplates.Checking;

/// <summary>Renders a sample, reads it back, and tries an edit of each value.</summary>
internal sealed class RoundTripProof(Variants variants, CompiledTemplate template, SlotCatalog catalog, Showing sample, Contract contract)
{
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

        // In a list, the first and the last item stand for all: they are the ones with other neighbours.
        var edits = values.GroupBy(value => value.Node).Select(slot => new[] { slot.First(), slot.Last() }.Distinct().Select(Edit).FirstOrDefault(fault => fault is not null));
        return [.. Extract(page, synced), .. edits.OfType<Diagnostic>()];
    }

    private static string? Fault(Findings findings, JsonNode? actual, JsonNode expected) =>
        findings.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info)?.Message
        ?? (JsonNode.DeepEquals(actual, expected) ? null
            : findings.Changes.Count == 0 ? "nothing changes." : $"it changes {string.Join(" and ", findings.Changes.Take(3).Select(change => $"{change.Path} to {Quote.Of(change.NewValue)}"))}.");

    // One letter or digit is replaced, so that a date, an address or a piece of Markdown keeps its form.
    private static JsonNode? Edited(JsonNode value)
    {
        if (value.GetValueKind() is JsonValueKind.True or JsonValueKind.False)
        {
            return value.GetValueKind() == JsonValueKind.False;
        }

        var isNumber = value.GetValueKind() == JsonValueKind.Number;
        var text = value.ToString().ToCharArray();
        var at = Array.FindLastIndex(text, char.IsLetterOrDigit);
        if (at < 0)
        {
            return text.Length == 0 ? "edited" : null;
        }

        text[at] = char.IsDigit(text[at]) ? (text[at] == '1' ? '2' : '1') : (text[at] == 'x' ? 'y' : 'x');
        return isNumber ? JsonNode.Parse(new string(text)) : new string(text);
    }

    private (JsonNode? Data, Findings Findings) Sync(string page)
    {
        var (merge, findings) = Pipeline.Sync(template, sample.Data, sample.Data, page, new SyncOptions(), contract);
        return (merge.Data, findings);
    }

    // Filters shift the indexes of extracted items, so the two readings are paired by their places in the page.
    private IEnumerable<Diagnostic> Extract(string page, Findings synced)
    {
        var (data, extracted) = variants.Extract(page, contract);
        var spans = synced.Fields.ToLookup(field => field.Path, field => field.Span);
        var paths = extracted.Fields.ToLookup(field => field.Span, field => field.Path);
        HashSet<Node> reported = [];
        foreach (var value in values.Where(value => value.Node is SlotNode { Default: null }))
        {
            var (path, expected) = (value.Place!.ToString(), value.Place.Get(sample.Data)!.ToString());
            var readings = spans[path].SelectMany(span => paths[span]).Select(other => new Place(DataPath.Parse(other)).Get(data)?.ToString() ?? "").ToList();
            var isRead = string.IsNullOrWhiteSpace(expected) || readings.Exists(actual => JsonText.SameMeaning(actual, expected) || JsonText.SameMeaning(actual, expected.ReplaceLineEndings(" ")));
            if (!isRead && spans.Contains(path) && reported.Add(value.Node))
            {
                var actual = readings is [var first, ..] ? Quote.Of(first.AsSpan()) : "another division of the text";
                yield return CheckMessages.ExtractedOtherwise(catalog[value.Node], path, Quote.Of(expected.AsSpan()), actual);
            }
        }
    }

    private Diagnostic? Edit(Shown value)
    {
        // Another id is another item, not an edit.
        if (value.Place is not { Steps: [.., var last] } place || JsonText.IdNames.Contains(last.Name) || Edited(place.Get(sample.Data)!) is not { } edited)
        {
            return null;
        }

        var wanted = sample.Data.DeepClone();
        place.Set(wanted, edited);
        if (contract.Check(wanted).Count > knownFaults)
        {
            // The type or the schema forbids the value, so it is right to hold the edit.
            return null;
        }

        string page;
        try
        {
            // A value that also steers a condition or a filter would change more of the page than its own text.
            if (!new Showing(template.Tree.Nodes, wanted).Route.SequenceEqual(sample.Route))
            {
                return null;
            }

            page = Renderer.Render(template, wanted);
        }
        catch (TemplateException)
        {
            // The template's own code refuses the value, so no page could show it.
            return null;
        }

        var (data, findings) = Sync(page);
        if (data is not null && JsonText.SameMeaning(place.Get(data), edited))
        {
            place.Set(data, edited.DeepClone());
        }

        return Fault(findings, data, wanted) is { } cause ? CheckMessages.EditNotSynced(catalog[value.Node], place.ToString(), Quote.Of(edited), cause) : null;
    }
}
