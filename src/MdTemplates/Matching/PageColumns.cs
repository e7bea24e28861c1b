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

        var shown = open.Select(_ => new List<Scope>()).ToArray();
        var (columns, chooser) = Read(open, shown, variants.ColumnsOf(shown), page, choice => Matcher.Match(variants.With(choice).Pattern, page, null));
        return (variants.With(columns), chooser.IsInDoubt() ? ComponentMessages.WhichTable(page) : null);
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
        var isOpen = shown.Any(items => items.Count == 0) || BulletFields(open, shown, columns).Count > 0;
        if (!isOpen || PageOf(markdown, variants.General.SyncFlavor) is not { } page)
        {
            return variants.With(columns);
        }

        Fit Match(CompiledTemplate variant) =>
            Matcher.Match(variant.Pattern, page, new PageAlignment(new Rendition(variant, data, page.Flavor), page, EditedBy.Hand).Hints);
        return variants.With(Read(open, shown, columns, page, choice => Match(variants.With(choice))).Columns);
    }

    private static (IReadOnlyList<Column>[] Columns, ColumnChooser Chooser) Read(
        IReadOnlyList<OpenColumns> open, List<Scope>[] shown, IReadOnlyList<Column>[] columns, Document page, Func<IReadOnlyList<Column>[], Fit> match)
    {
        ColumnChooser Choose(IReadOnlyList<Column>[] choice)
        {
            var unknown = Enumerable.Range(0, open.Count).Where(index => shown[index].Count == 0 && choice[index] is not [{ IsBullets: true }]);
            var chooser = new ColumnChooser(choice, Candidates(open, unknown, page), match);
            chooser.Choose();
            return chooser;
        }

        var asTables = Choose(columns);
        if (BulletTables.Find(page, columns, BulletFields(open, shown, columns), match) is not { } listed)
        {
            return (columns, asTables);
        }

        // On a page that departs from the template in other ways too, the bullets may as well be a remark.
        var asListed = Choose(listed);
        return match(listed).IsRough ? (columns, asTables) : (listed, asListed);
    }

    // A bullet holds one value. For a table of several columns it may be a whole row retold, which must not become a name.
    private static Dictionary<int, Column> BulletFields(IReadOnlyList<OpenColumns> open, List<Scope>[] shown, IReadOnlyList<Column>[] columns) =>
        Enumerable.Range(0, open.Count).Where(index => open[index].BulletField is not null && (shown[index].Count == 0 || columns[index].Count == 1))
            .ToDictionary(index => index, index => shown[index].Count == 0 ? open[index].BulletField! : columns[index][0]);

    // A page that comes back inside a code fence has its tables there.
    private static Document? PageOf(string markdown, Flavor flavor)
    {
        var whole = Document.TryParse(markdown, flavor);
        return whole is null || whole.Tokens.Contains(Token.Header) ? whole : Wrapping.Find(whole)?.Inner ?? whole;
    }

    private static Dictionary<int, List<IReadOnlyList<Column>>> Candidates(IReadOnlyList<OpenColumns> open, IEnumerable<int> indexes, Document page) =>
        indexes.ToDictionary(index => index, index => open[index].FromDocument(page).Where(columns => columns.Count > 0).DistinctBy(Column.KeyOf).ToList());
}
