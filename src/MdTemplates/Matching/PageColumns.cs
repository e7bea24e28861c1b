using System.Text.Json.Nodes;
using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Components;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Matching;

/// <summary>Picks the variant of a template that reads a page: a component with no items to take its columns from takes the page's.</summary>
internal static class PageColumns
{
    /// <summary>With a warning if a component could as well show another of the page's tables.</summary>
    public static (CompiledTemplate Template, Diagnostic? Doubt) ForExtraction(Variants variants, string markdown)
    {
        var open = variants.General.OpenColumns;
        if (open.Count == 0 || PageOf(markdown, variants.General.Flavor) is not { } page)
        {
            return (variants.General, null);
        }

        var columns = variants.ColumnsOf([.. open.Select(_ => new List<Scope>())]);
        var all = Enumerable.Range(0, open.Count);
        var chooser = new ColumnChooser(columns, Candidates(open, all, page), choice => Matcher.Match(variants.With(choice).Pattern, page, null));
        chooser.Choose();
        return (variants.With(columns), all.Any(chooser.IsInDoubt) ? ComponentMessages.WhichTable(page) : null);
    }

    /// <summary>For a page that was rendered from the data.</summary>
    public static CompiledTemplate ForSync(Variants variants, JsonNode? data, string markdown)
    {
        var open = variants.General.OpenColumns;
        if (open.Count == 0)
        {
            return variants.General;
        }

        var shown = variants.ShownItems(data);
        var columns = variants.ColumnsOf(shown);
        var unknown = Enumerable.Range(0, open.Count).Where(index => shown[index].Count == 0).ToList();
        if (unknown.Count > 0 && PageOf(markdown, variants.General.SyncFlavor) is { } page)
        {
            Fit Match(CompiledTemplate variant) => Matcher.Match(variant.Pattern, page, new PageAlignment(new Rendition(variant, data, page.Flavor), page, EditedBy.Hand).Hints);
            new ColumnChooser(columns, Candidates(open, unknown, page), choice => Match(variants.With(choice))).Choose();
        }

        return variants.With(columns);
    }

    // A page that comes back inside a code fence has its tables there.
    private static Document? PageOf(string markdown, Flavor flavor)
    {
        var whole = Document.TryParse(markdown, flavor);
        return whole is null || whole.Tokens.Contains(Token.Header) ? whole : Wrapping.Find(whole)?.Inner ?? whole;
    }

    private static Dictionary<int, List<IReadOnlyList<Column>>> Candidates(IReadOnlyList<OpenColumns> open, IEnumerable<int> indexes, Document page) =>
        indexes.ToDictionary(index => index, index => open[index].FromDocument(page).Where(columns => columns.Count > 0).DistinctBy(Column.KeyOf).ToList());
}
