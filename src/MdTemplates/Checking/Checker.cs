using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Components;
using MdTemplates.Rendering;
using MdTemplates.Typing;

namespace MdTemplates.Checking;

/// <summary>Runs each check of a template, and gathers the report.</summary>
internal static class Checker
{
    public static CheckReport Check(Variants variants, CompiledTemplate general, string text, IEnumerable<Diagnostic> known, JsonNode? sample, Contract contract)
    {
        var template = sample is null ? general : variants.For(sample) with { OpenColumns = general.OpenColumns };
        var catalog = new SlotCatalog(template, text);
        var shown = sample is null ? null : new Showing(template.Tree.Nodes, sample);
        var finder = new AmbiguityFinder(template, catalog, shown);
        var ambiguities = finder.Find().OrderBy(ambiguity => ambiguity.Diagnostic.Span.Start).ToList();
        List<Diagnostic> diagnostics = [.. known, .. finder.Gaps, .. ambiguities.Select(ambiguity => ambiguity.Diagnostic)];
        if (shown is not null)
        {
            var misspelt = new PathSpelling(catalog).Check(template.Tree.Nodes, shown.Data);
            diagnostics.AddRange(misspelt.Concat(general.Entities.SelectMany(use => EntitySpelling.Check(use, shown.Data))).DistinctBy(diagnostic => diagnostic.Path));
            diagnostics.AddRange(new RoundTripProof(variants, template, catalog, shown, contract).Run());
        }

        return new CheckReport([.. catalog.Slots], [.. ambiguities], [.. diagnostics.Distinct().OrderBy(diagnostic => diagnostic.Span.Start)]);
    }
}
