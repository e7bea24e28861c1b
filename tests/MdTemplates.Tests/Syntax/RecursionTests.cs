using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Syntax;

public class RecursionTests
{
    private const string Tree = """{"name":"Boats","kids":[{"name":"Sail","kids":[{"name":"Yawl","id":7}]},{"name":"Steam"}]}""";
    private const string Import = "import Part from './part.mdx'\n\n";
    private const string NestedMdx = Import + "- {node.name}\n  {node.kids.map(kid => <Part node={kid} />)}\n";
    private const string NestedScriban = "- {{ $node.name }}\n{{~ for kid in $node.kids ~}}\n  {{ include 'part.sbn' node: kid }}{{ end }}";
    private const string Walk = Import + "## {readonly(path)}\n\n{resolve(node).name}\n\n"
        + "{resolve(node).kids.map((kid, i) => <Part node={kid} path={`${path}.${i}`} />)}\n";

    [Theory]
    [InlineData(NestedMdx)]
    [InlineData(NestedScriban)]
    public void A_nested_list_is_edited_and_grown_at_any_depth(string part)
    {
        var template = Compile(part);
        var (data, page) = (Page.Json(Tree), "- Boats\n  - Sail\n    - Yawl\n  - Steam\n");

        Assert.Equal(page, template.Render(data));
        template.Sync(data, page.Replace("Yawl", "Yawls\n      - Small"))
            .IsClean(Tree.Replace("\"Yawl\",\"id\":7", "\"Yawls\",\"id\":7,\"kids\":[{\"name\":\"Small\",\"kids\":[]}]"));
        template.Sync(data, page.Replace("  - Steam\n", "")).IsClean(Tree.Replace(",{\"name\":\"Steam\"}", ""));
    }

    [Fact]
    public void An_item_keeps_its_hidden_fields_at_another_level_or_is_held()
    {
        var (template, data) = (Compile(NestedMdx), Page.Json(Tree));

        template.Sync(data, "- Boats\n  - Sail\n  - Yawl\n  - Steam\n")
            .IsClean("""{"name":"Boats","kids":[{"name":"Sail","kids":[]},{"name":"Yawl","id":7},{"name":"Steam"}]}""");
        Assert.Contains("""{"name":"Yawl","id":7}""", Page.Text(template.Sync(data, "- Boats\n  - Steam\n    - Sail\n      - Yawl\n").Data));
        template.Sync(data, "- Boats\n  - Sail\n  - Yawl\n    - Small\n  - Steam\n").NeedsReview(Tree, "MDT311", "MDT309");
    }

    [Theory]
    [InlineData(NestedMdx, 20)]
    [InlineData(NestedScriban, 20)]
    [InlineData(Walk, 100)]
    public void The_data_bounds_the_depth(string part, int depth)
    {
        JsonNode Chain(string last) => Enumerable.Range(0, depth).Aggregate(
            new JsonObject { ["name"] = last }, (inner, level) => new JsonObject { ["name"] = $"Level {level}", ["kids"] = new JsonArray(inner) });
        var (template, data) = (Compile(part), Chain("The very last one"));

        var result = template.Sync(data, template.Render(data).Replace("very last", "last"));

        Assert.Equal(ResultStatus.Clean, result.Status);
        Assert.True(JsonNode.DeepEquals(Chain("The last one"), result.Data));
    }

    [Theory]
    [InlineData(Walk)]
    [InlineData(Import + "- {resolve(node).name}\n  {resolve(node).kids.map(kid => <Part node={kid} />)}\n")]
    public void A_circle_of_references_ends(string part)
    {
        const string Circle = """{"name":"The whole fleet","kids":[{"name":"One boat","kids":[{"$ref":"#"}]}]}""";
        var (template, data) = (Compile(part), Page.Json(Circle));

        template.Sync(data, template.Render(data).Replace("One boat", "One small boat")).IsClean(Circle.Replace("One", "One small"));
    }

    [Fact]
    public void A_walk_is_compiled_once_and_takes_edits_of_an_editor()
    {
        var (template, data) = (Compile(Walk), Page.Json(Tree));
        var page = "top\n---\n\nShips\n\n## top.0\n\nSail\n\n## top.0.0\n\nKetch\n\n## top.1\n\nSteam\n";

        Assert.Single(template.Check().Slots, slot => slot.Kind == SlotKind.Loop);
        template.Sync(data, page).IsClean(Tree.Replace("Boats", "Ships").Replace("Yawl", "Ketch"));
        template.Sync(data, page.Replace("## top.0\n\nSail\n\n", "")).NeedsReview(Tree.Replace("Boats", "Ships").Replace("Yawl", "Ketch"), "MDT217");
    }

    [Theory]
    [InlineData(Import + "x\n\n{node && <Part node={node} />}\n")]
    [InlineData(Import + "> {node && <Part node={node} />}\n")]
    public void A_use_that_never_ends_is_stopped(string part) =>
        Assert.Equal("MDT164", Assert.Throws<TemplateException>(() => Compile(part).Render(Page.Json(Tree))).Diagnostics[0].Code);

    private static MarkdownTemplate Compile(string part) => part.StartsWith(Import, StringComparison.Ordinal)
        ? MarkdownTemplate.Parse(Import + "<Part node={data} path=\"top\" />\n", new() { Loader = new OneFile(part) })
        : MarkdownTemplate.Parse("{{ include 'part.sbn' node: data }}", new() { Syntax = TemplateSyntax.Scriban, Loader = new OneFile(part) });

    private sealed class OneFile(string text) : ITemplateLoader
    {
        public string Read(string path) => text;
    }
}
