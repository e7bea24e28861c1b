using MdTemplates.Syntax;

namespace MdTemplates.Tests.Syntax.Scriban;

/// <summary>Keeps the component calls that it is given, and writes each one's name.</summary>
internal sealed class RecordingExpander : IComponentExpander
{
    public List<ComponentCall> Calls { get; } = [];

    public IReadOnlyList<Node> Expand(ComponentCall call, ICollection<Diagnostic> diagnostics)
    {
        Calls.Add(call);
        return [new TextNode(call.Name, call.Span)];
    }
}
