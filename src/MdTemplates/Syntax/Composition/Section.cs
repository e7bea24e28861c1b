using MdTemplates.Messages;

namespace MdTemplates.Syntax.Composition;

/// <summary>The part of a template from one marking comment to the next.</summary>
internal sealed record Section(string Name, IReadOnlyList<Node> Nodes, SourceSpan Span)
{
    public static IEnumerable<Diagnostic> Faults(IEnumerable<Section> sections)
    {
        HashSet<string> names = [];
        foreach (var section in sections)
        {
            if (section.Name.Length == 0)
            {
                yield return CompositionMessages.UnnamedSection(section.Span);
            }
            else if (!names.Add(section.Name))
            {
                yield return CompositionMessages.RepeatedSection(section.Name, section.Span);
            }
        }
    }
}
