using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Components;
using MdTemplates.Syntax;

namespace MdTemplates.Rendering;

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

    public CompiledTemplate General => general;

    public int Count => kept.Count;

    /// <summary>The template for rendering the data.</summary>
    public CompiledTemplate For(JsonNode? data) => open.Count == 0 ? general : With(ColumnsOf(ShownItems(data)));

    public string Render(JsonNode? data) => Renderer.Render(For(data), data);

    /// <summary>For each component with open columns, the items that it shows.</summary>
    public List<Scope>[] ShownItems(JsonNode? data)
    {
        var loops = Renderer.RenderTraced(general, data).Trace.Flatten().Where(written => written.Node is LoopNode)
            .ToLookup(written => ((LoopNode)written.Node).Source.Item);
        return [.. open.Select(part => loops[part.Item].SelectMany(loop => loop.Items).Select(item => item.Scope).ToList())];
    }

    public IReadOnlyList<Column>[] ColumnsOf(List<Scope>[] shown) => [.. open.Zip(shown, (part, items) => part.FromItems(items))];

    public CompiledTemplate With(IReadOnlyList<Column>[] columns)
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
