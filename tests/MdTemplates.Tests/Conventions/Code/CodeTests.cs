using MdTemplates.Conventions;

namespace MdTemplates.Tests.Conventions.Code;

public class CodeTests
{
    [Theory]
    [InlineData("cs {title=\"Tide table.cs\" numbered mark='2-4'}", "cs", "title=Tide table.cs;numbered=;mark=2-4")]
    [InlineData("js{1,3} a=b a={c}", "js", "1,3=;a=b;a_2=c")]
    [InlineData("title=x", null, "title=x")]
    [InlineData("", null, "")]
    public void A_fence_has_a_language_and_attributes(string info, string? language, string attributes)
    {
        var code = Assert.Single(MarkdownReader.Parse($"- item\n  ```{info}\n  a\n    b\n  ```").CodeBlocks());

        Assert.Equal((language, "a\n  b", 2), (code.Language, code.Text, code.Span.Line));
        Assert.Equal(attributes, string.Join(';', code.Attributes.Select(pair => $"{pair.Key}={pair.Value}")));
    }

    [Fact]
    public void Handlers_get_the_blocks_of_their_language()
    {
        List<string> seen = [];

        MarkdownReader.Parse("```SQL\na\n```\n```sh\nb\n```\n```c\nc\n```").HandleCode("sh", code => seen.Add(code.Text)).HandleCode("sql", code => seen.Add(code.Text));

        Assert.Equal(["b", "a"], seen);
    }

    [Theory]
    [InlineData("sequenceDiagram\n a->>b: hi", "sequenceDiagram", null, "")]
    [InlineData("---\ntitle: x\n---\n%%{init:\n{}}%%\n%% note\nstateDiagram-v2", "stateDiagram", null, "")]
    [InlineData("graph LR;a-->b;", "graph", "LR", "")]
    [InlineData("flowchart TD\n a[open --> b\n c -->", "flowchart", "TD", "MDT530 MDT530")]
    [InlineData("doodle", "unknown", null, "MDT529")]
    public void A_diagram_has_a_type_a_place_and_its_faults(string text, string type, string? direction, string codes)
    {
        var diagram = DiagramOf(text);

        Assert.Equal((type, direction, text, 7), (diagram.Type, diagram.Direction, diagram.Code.Text, diagram.Code.Span.Start));
        Assert.Equal(codes, string.Join(' ', diagram.Diagnostics.Select(diagnostic => diagnostic.Code)));
    }

    [Theory]
    [InlineData("[x]", "rect")]
    [InlineData("(x)", "round")]
    [InlineData("([x])", "stadium")]
    [InlineData("[[x]]", "subroutine")]
    [InlineData("[(x)]", "cylinder")]
    [InlineData("((x))", "circle")]
    [InlineData("(((x)))", "double_circle")]
    [InlineData(">x]", "asymmetric")]
    [InlineData("{\"x\"}:::hot", "rhombus")]
    [InlineData("{{x}}", "hexagon")]
    [InlineData("[/x/]", "parallelogram")]
    [InlineData(@"[\x\]", "parallelogram_alt")]
    [InlineData(@"[/x\]", "trapezoid")]
    [InlineData(@"[\x/]", "trapezoid_alt")]
    [InlineData("@{ shape: doc, label: \"x\" }", "doc")]
    public void A_node_has_a_shape(string spelling, string shape) =>
        Assert.Equal([new("a", "x", shape), new DiagramNode("b", "y", "parallelogram")], DiagramOf($"graph\n a\n a{spelling} --> b[/y/]").Nodes);

    [Theory]
    [InlineData("a-->b---c", "a --> b; b --- c")]
    [InlineData("a & b ==>|go| c", "a ==> c go; b ==> c go")]
    [InlineData("a -- go on --> b -. maybe .-> c -.-> d", "a --> b go on; b -.-> c maybe; c -.-> d")]
    [InlineData("a --x b --o c <--> d-1", "a --x b; b --o c; c <--> d-1")]
    [InlineData("subgraph Bay\n a[\"x] --> y\"] --> b\nend\nstyle a fill:#fff\n%% c --> d", "a --> b")]
    public void A_flowchart_has_edges(string statements, string edges)
    {
        var diagram = DiagramOf($"flowchart LR\n{statements}");

        Assert.Equal(edges, string.Join("; ", diagram.Edges.Select(edge => $"{edge.From} {edge.Arrow} {edge.To} {edge.Label}".Trim())));
        Assert.Empty(diagram.Diagnostics);
    }

    [Theory]
    [InlineData("import type { Boat } from './fleet'", "./fleet", "type Boat", "")]
    [InlineData("import Map, {\n  type Pin,\n  zoom as z,\n} from \"maps\";", "maps", "default:Map,type Pin,zoom:z", "import Map, { zoom as z } from \"maps\";")]
    [InlineData("import * as tides from 'tides'", "tides", "*:tides", null)]
    [InlineData("import type from 'types'", "types", "default:type", null)]
    [InlineData("import './a.css'", "./a.css", "", null)]
    [InlineData("export type { Boat }", null, "type Boat", "")]
    [InlineData("export interface Pin { x: number }", null, "type Pin", "")]
    [InlineData("export * from './fleet'", "./fleet", "*", null)]
    [InlineData("export const port = 'Oban'", null, "port", null)]
    [InlineData("export const { a, b: c } = d", null, "a,c", null)]
    [InlineData("export async function sail() {}", null, "sail", null)]
    [InlineData("export default Map", null, "default", null)]
    public void Imports_and_exports_are_listed_with_their_types_marked(string text, string? from, string names, string? withoutTypes)
    {
        var statement = MarkdownReader.Parse($"# Map\n\nimport 'first'\n{text}\n").ImportsAndExports()[1];

        Assert.Equal((text, from, 4, text[0] == 'e'), (statement.Text, statement.From, statement.Span.Line, statement.IsExport));
        Assert.Equal(names, string.Join(',', statement.Names.Select(name => $"{(name.IsType ? "type " : "")}{name.Name}:{name.Alias}".TrimEnd(':'))));
        Assert.Equal((withoutTypes ?? text, withoutTypes == ""), (statement.WithoutTypes, statement.IsTypeOnly));
    }

    [Fact]
    public void Prose_and_fenced_code_hold_no_statements() =>
        Assert.Empty(MarkdownReader.Parse("import duties rose\n\nexport class sizes vary\n\n```js\nimport a from 'b'\n```").ImportsAndExports());

    private static Diagram DiagramOf(string text) => Assert.Single(MarkdownReader.Parse($"# Map\n\n```mermaid\n{text}\n```\n").Diagrams());
}
