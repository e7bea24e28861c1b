using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using MdTemplates.Changes;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Matching.Verbatim;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Typing;

namespace MdTemplates.Components;

/// <summary>
/// A template compiled for each set of columns that its components find. One variant serves a whole sync, so that
/// edits which empty a column or a table are checked against the columns that the page had.
/// </summary>
internal sealed class Variants(CompiledTemplate general)
{
    // Data and documents choose the columns, so they must not decide how much is kept.
    private const int MostKept = 64;

    private readonly IReadOnlyList<OpenColumns> open = general.OpenColumns;
    private readonly ConcurrentDictionary<string, CompiledTemplate> kept = new();
    private readonly Lazy<TextMatcher?> verbatim = new(() => TextMatcher.For(general));

    public int Count => kept.Count;

    public TemplateLimits Limits => general.Tree.Limits;

    /// <summary>The template for rendering the data.</summary>
    public CompiledTemplate For(JsonNode? data) => open.Count == 0 ? general : Compile(ColumnsOf(ShownItems(data)));

    public string Render(JsonNode? data) => Renderer.Render(For(data), data);

    /// <summary>Reads a document with the columns that it has.</summary>
    public (JsonNode? Data, Findings Findings) Extract(string markdown, Contract contract, Action<Workspace>? afterBinding = null)
    {
        if (contract is { Type: null, Schema: null } && verbatim.Value?.Extract(markdown) is { } asRendered)
        {
            return asRendered;
        }

        var columns = ColumnsOf([.. open.Select(_ => new List<Scope>())]);
        if (open.Count == 0 || PageOf(markdown) is not { } page)
        {
            return Pipeline.Extract(general, markdown, contract, afterBinding);
        }

        var all = Enumerable.Range(0, open.Count);
        var chooser = new ColumnChooser(columns, Candidates(all, page), choice => Matcher.Match(Compile(choice).Pattern, page, null));
        chooser.Choose();
        var (data, findings) = Pipeline.Extract(Compile(columns), markdown, contract, afterBinding);
        return (data, all.Any(chooser.IsInDoubt) ? findings with { Diagnostics = [ComponentMessages.WhichTable(page), .. findings.Diagnostics] } : findings);
    }

    /// <summary>The template for reading a document that was rendered from the data. A component that showed no items takes the document's columns.</summary>
    public CompiledTemplate For(JsonNode? data, string markdown)
    {
        if (open.Count == 0)
        {
            return general;
        }

        var shown = ShownItems(data);
        var columns = ColumnsOf(shown);
        var unknown = Enumerable.Range(0, open.Count).Where(index => shown[index].Count == 0).ToList();
        if (unknown.Count > 0 && PageOf(markdown) is { } page)
        {
            Fit Match(CompiledTemplate variant) => Matcher.Match(variant.Pattern, page, new Hints(new Rendition(variant, data), page));
            new ColumnChooser(columns, Candidates(unknown, page), choice => Match(Compile(choice))).Choose();
        }

        return Compile(columns);
    }

    private List<Scope>[] ShownItems(JsonNode? data)
    {
        var loops = Renderer.RenderTraced(general, data).Trace.Flatten().Where(written => written.Node is LoopNode)
            .ToLookup(written => ((LoopNode)written.Node).Source.Item);
        return [.. open.Select(part => loops[part.Item].SelectMany(loop => loop.Items).Select(item => item.Scope).ToList())];
    }

    private IReadOnlyList<Column>[] ColumnsOf(List<Scope>[] shown) => [.. open.Zip(shown, (part, items) => part.FromItems(items))];

    // A page that comes back inside a code fence has its tables there.
    private Document? PageOf(string markdown)
    {
        var whole = Document.TryParse(markdown, general.HasFrontMatter);
        return whole is null || whole.Tokens.Contains(Token.Header) ? whole : Wrapping.Find(whole, general.HasFrontMatter)?.Inner ?? whole;
    }

    private Dictionary<int, List<IReadOnlyList<Column>>> Candidates(IEnumerable<int> indexes, Document page) =>
        indexes.ToDictionary(index => index, index => open[index].FromDocument(page).Where(columns => columns.Count > 0).DistinctBy(Column.KeyOf).ToList());

    private CompiledTemplate Compile(IReadOnlyList<Column>[] columns)
    {
        var key = string.Join('\0', columns.Select(Column.KeyOf));
        if (kept.TryGetValue(key, out var known))
        {
            return known;
        }

        var nodes = open.Zip(columns).Where(pair => pair.Second.Count > 0)
            .Aggregate(general.Tree.Nodes, (tree, pair) => new ColumnWriter(pair.First, pair.Second).Rewrite(tree));
        var compiled = CompiledTemplate.Compile(general.Tree with { Nodes = nodes }) with { Entities = general.Entities };
        lock (kept)
        {
            if (kept.Count >= MostKept)
            {
                kept.Clear();
            }

            return kept.GetOrAdd(key, compiled);
        }
    }
}
