using MdTemplates.Components;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>A template tree with all that Markdown's rules say about it: where each value stands, and what a document looks like.</summary>
internal sealed record CompiledTemplate(TemplateTree Tree, Layout Layout, Pattern Pattern, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>How its documents are parsed.</summary>
    public Flavor Flavor { get; private init; }

    /// <summary>In a sync, footnotes belong to the values, wherever they stand, unless the template writes footnotes of its own.</summary>
    public Flavor SyncFlavor { get; private init; }

    /// <summary>The parts of <see cref="Flavor.Lenient"/> with which a page from an editor can be parsed.</summary>
    public Flavor Leniencies { get; private init; }

    /// <summary>The entity components, in the template's order.</summary>
    public IReadOnlyList<EntityUse> Entities { get; init; } = [];

    /// <summary>The components whose columns depend on the data. Each has one slot in their place here; see <c>Variants</c>.</summary>
    public IReadOnlyList<OpenColumns> OpenColumns { get; init; } = [];

    /// <summary>All the components that were expanded, those of the sections included.</summary>
    public ComponentCatalog? Catalog { get; init; }

    public static CompiledTemplate Compile(TemplateTree tree)
    {
        var skeletons = new Skeletons(tree.Nodes);
        var layout = new Layout(tree.Dialect);
        var builder = new PatternBuilder(skeletons, layout);
        var pattern = builder.Build();
        var writesFootnotes = Node.Flatten(tree.Nodes).OfType<TextNode>().Any(node => node.Text.Contains(Footnotes.MarkStart, StringComparison.Ordinal));
        return new CompiledTemplate(tree, layout, pattern, builder.Diagnostics)
        {
            Flavor = skeletons.Flavor,
            Leniencies = skeletons.Leniencies,
            SyncFlavor = writesFootnotes ? skeletons.Flavor : skeletons.Flavor | Flavor.FloatingFootnotes,
        };
    }
}
