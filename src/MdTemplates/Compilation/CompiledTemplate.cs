using MdTemplates.Components;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>A template tree with all that Markdown's rules say about it: where each value stands, and what a document looks like.</summary>
internal sealed record CompiledTemplate(TemplateTree Tree, Layout Layout, Pattern Pattern, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Whether documents start with front matter. If not, leading dashes are Markdown.</summary>
    public bool HasFrontMatter { get; init; }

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
        return new CompiledTemplate(tree, layout, pattern, builder.Diagnostics) { HasFrontMatter = skeletons.HasFrontMatter };
    }
}
