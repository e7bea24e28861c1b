using System.Text.RegularExpressions;
using MdTemplates.Conventions.Reading;

namespace MdTemplates.Conventions.Code;

/// <summary>Reads the nodes and edges of one Mermaid flowchart, from an offset on.</summary>
internal sealed class FlowchartReader(string text, int at)
{
    // Longer openers come first, since each starts like a shorter one.
    private static readonly (Regex Pattern, string Name)[] Shapes =
    [
        Shape("(((", ")))", "double_circle"), Shape("((", "))", "circle"), Shape("([", "])", "stadium"), Shape("[[", "]]", "subroutine"),
        Shape("[(", ")]", "cylinder"), Shape("{{", "}}", "hexagon"), Shape("[/", "/]", "parallelogram"), Shape(@"[\", @"\]", "parallelogram_alt"),
        Shape("[/", @"\]", "trapezoid"), Shape(@"[\", "/]", "trapezoid_alt"), Shape("[", "]", "rect"), Shape("(", ")", "round"),
        Shape("{", "}", "rhombus"), Shape(">", "]", "asymmetric"),
    ];

    private static readonly Regex Skipped = new(
        @"\G(?:[\s;]+|%%.*|accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*|end(?=[\s;]|\z)|(?:subgraph|direction|style|classDef|class|linkStyle|click)[ \t]+[\w""][^;\n]*)");

    private static readonly Regex Id = new(@"\G[ \t]*(?<id>\w+(?:[-.]\w+)*)");
    private static readonly Regex Properties = new(@"\G@\{(?:\s*(?<key>\w+)\s*:\s*(?<value>""[^""]*""|(?>[^,{}\n]*))\s*,?)*\s*\}");
    private static readonly Regex Class = new(@"\G:::\w+(?:-\w+)*");
    private static readonly Regex And = new(@"\G[ \t]*&");
    private static readonly Regex End = new(@"\G[ \t]*(?:;|\n|%%.*|\z)");
    private static readonly Regex Rest = new(@"\G[^;\n]*");
    private static readonly Regex Link = new(
        """
        \G\s*(?<tail>[<xo])?
        (?: (?<line>-{2,}[>xo] | -{3,} | ={2,}[>xo] | ={3,} | -\.+-[>xo]? | ~{3,}) (?:[ \t]*\|(?<label>"[^"]*"|[^|\n]*)\|)?
          | (?:--|==) (?<label>[^\n]+?) (?<line>-{2,}[>xo] | -{3,} | ={2,}[>xo] | ={3,})
          | (?<tail>-)\. (?<label>[^\n]+?) (?<line>\.+-[>xo]?) )
        """,
        RegexOptions.IgnorePatternWhitespace);

    private readonly List<DiagramNode> nodes = [];
    private readonly Dictionary<string, int> places = [];
    private readonly List<DiagramEdge> edges = [];

    public Diagram Fill(Diagram diagram)
    {
        List<Diagnostic> diagnostics = [];
        while (at < text.Length)
        {
            var start = at;
            if (Take(Skipped) is null && !Statement())
            {
                Take(Rest);
                diagnostics.Add(ReaderMessages.UnreadStatement(text[start..at], diagram.Code.Span));
            }
        }

        return diagram with { Nodes = [.. nodes], Edges = [.. edges], Diagnostics = [.. diagnostics] };
    }

    private static (Regex, string) Shape(string open, string close, string name) =>
        (new Regex($@"\G[ \t]*{Regex.Escape(open)}(?<label>""[^""]*""|[^\n{Regex.Escape(open[^1..])}\{close[^1]}]*?|(?<=[/\\])[^\n\]]*?){Regex.Escape(close)}"), name);

    private static string Unquoted(string label) => label.Trim() is ['"', .. var inside, '"'] ? inside : label.Trim();

    private Match? Take(Regex pattern)
    {
        var match = pattern.Match(text, at);
        at += match.Length;
        return match.Success ? match : null;
    }

    private bool Statement()
    {
        var sources = Group();
        while (sources is not null && Take(Link) is { } link)
        {
            var targets = Group();
            var arrow = string.Concat(link.Groups["tail"].Captures.Select(tail => tail.Value)) + link.Groups["line"].Value;
            var label = link.Groups["label"] is { Success: true } written ? Unquoted(written.Value) : null;
            edges.AddRange(sources.SelectMany(source => (targets ?? []).Select(target => new DiagramEdge(source, target, arrow, label))));
            sources = targets;
        }

        return sources is not null && Take(End) is not null;
    }

    /// <summary>The ids of nodes joined by <c>&amp;</c>; null when one is missing.</summary>
    private List<string>? Group()
    {
        List<string> ids = [];
        do
        {
            if (Take(Id)?.Groups["id"].Value is not { } id)
            {
                return null;
            }

            if (places.TryAdd(id, nodes.Count))
            {
                nodes.Add(new DiagramNode(id, id, "rect"));
            }

            nodes[places[id]] = Described(nodes[places[id]]);
            Take(Class);
            ids.Add(id);
        }
        while (Take(And) is not null);

        return ids;
    }

    private DiagramNode Described(DiagramNode node)
    {
        foreach (var (pattern, name) in Shapes)
        {
            if (Take(pattern) is { } shape)
            {
                return node with { Label = Unquoted(shape.Groups["label"].Value), Shape = name };
            }
        }

        if (Take(Properties) is not { } properties)
        {
            return node;
        }

        var values = properties.Groups["key"].Captures.Zip(properties.Groups["value"].Captures).ToLookup(pair => pair.First.Value, pair => Unquoted(pair.Second.Value));
        return node with { Label = values["label"].LastOrDefault(node.Label), Shape = values["shape"].LastOrDefault(node.Shape) };
    }
}
