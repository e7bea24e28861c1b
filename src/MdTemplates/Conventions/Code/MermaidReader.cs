using System.Text.RegularExpressions;
using MdTemplates.Conventions.Reading;

namespace MdTemplates.Conventions.Code;

/// <summary>Finds a Mermaid diagram's type.</summary>
internal static class MermaidReader
{
    private static readonly string[] Types =
    [
        "flowchart", "graph", "sequenceDiagram", "classDiagram", "stateDiagram", "erDiagram", "gantt", "pie", "mindmap", "timeline", "gitGraph", "journey",
        "quadrantChart", "requirementDiagram", "C4Context", "C4Container", "C4Component", "C4Dynamic", "C4Deployment", "sankey", "xychart", "block", "packet",
        "kanban", "architecture", "radar", "treemap", "zenuml",
    ];

    // Front matter, directives and comments may stand before the keyword.
    private static readonly Regex Head = new(
        @"\A(?>\s*---\n.*?\n---)?(?>\s+|%%\{.*?\}%%|%%[^\n]*)*(?<type>\w*)(?:-\w+)?(?:[ \t]+(?<direction>TB|TD|BT|LR|RL)\b)?", RegexOptions.Singleline);

    public static Diagram Read(CodeBlock code)
    {
        var head = Head.Match(code.Text);
        var word = head.Groups["type"];
        return Array.Find(Types, type => type.Equals(word.Value, StringComparison.OrdinalIgnoreCase)) switch
        {
            null => new Diagram("unknown", code) { Diagnostics = [ReaderMessages.UnknownDiagram(code.Text[word.Index..].Split('\n', 2)[0], code.Span)] },
            ("flowchart" or "graph") and var type => new FlowchartReader(code.Text, head.Length).Fill(new Diagram(type, code)
            {
                Direction = head.Groups["direction"] is { Success: true } direction ? direction.Value : null,
            }),
            var type => new Diagram(type, code),
        };
    }
}
