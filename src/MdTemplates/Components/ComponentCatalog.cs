using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>The components that a template can use: the user's own, then <c>Table</c>; any other name is a list of entities.</summary>
internal sealed class ComponentCatalog(IReadOnlyList<IMarkdownComponent> custom) : IComponentExpander
{
    public IReadOnlyList<Node> Expand(ComponentCall call, ICollection<Diagnostic> diagnostics)
    {
        if (custom.LastOrDefault(component => component.Name == call.Name) is { } own)
        {
            return [new ComponentNode(own, call.Attributes, call.Span)];
        }

        var attributes = new AttributeReader(call, diagnostics);
        return call.Name == TableComponent.Name ? TableComponent.Expand(attributes) : EntityComponent.Expand(attributes);
    }
}
