using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>The components that a template can use: the user's own, then <c>Table</c> and <c>List</c>; any other name is a list of entities.</summary>
internal sealed class ComponentCatalog(IReadOnlyList<IMarkdownComponent> custom) : IComponentExpander
{
    /// <summary>The components expanded so far whose columns are yet to be found.</summary>
    public List<OpenColumns> OpenColumns { get; } = [];

    public List<EntityUse> Entities { get; } = [];

    public IReadOnlyList<Node> Expand(ComponentCall call, ICollection<Diagnostic> diagnostics)
    {
        if (custom.LastOrDefault(component => component.Name == call.Name) is { } own)
        {
            return [new ComponentNode(own, call.Attributes, call.Span)];
        }

        if (call.HasChildren)
        {
            // @mdxld/extract lets an entity list hold a placeholder. Any other name is more likely a wrapper that nobody registered.
            if (!EntityComponent.IsPlural(call.Name))
            {
                diagnostics.Add(SyntaxMessages.TakesNoChildren(call.Name, call.Span));
                return [];
            }

            diagnostics.Add(ComponentMessages.ChildrenNotShown(call.Name, call.Span));
        }

        var attributes = new AttributeReader(call, diagnostics);
        return call.Name switch
        {
            TableComponent.Name => TableComponent.Expand(attributes, OpenColumns),
            ListComponent.Name => ListComponent.Expand(attributes, OpenColumns),
            _ => EntityComponent.Expand(attributes, OpenColumns, Entities),
        };
    }
}
