namespace MdTemplates.Syntax;

/// <summary>Gives the front ends the nodes for a component, so that they need not know any component.</summary>
internal interface IComponentExpander
{
    /// <summary>The nodes that the call stands for. Faults are added to <paramref name="diagnostics"/>.</summary>
    IReadOnlyList<Node> Expand(ComponentCall call, ICollection<Diagnostic> diagnostics);
}
