using System.Text.Json.Nodes;
using MdTemplates.Conventions;

namespace MdTemplates.Tests.Conventions.Nodes;

public class MetadataNodeTests
{
    private const string Open = "<!-- __NODE_START__  -->\n";
    private const string Close = "<!-- __NODE_END__  -->\n";

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Nodes_have_metadata_content_and_indented_children(string lineEnd)
    {
        var child = Open + Meta("berth: 007\nlog: |\n  calm") + Content("Pier\n\n```\n" + Close + "```") + Close;
        var page = "Skipped.\n\n" + Open + Meta("id: 4\ntags: [sea]") + Content("# Port\nOpen") + Children("\n      " + child.Replace("\n", "\n      ")) + Close + Open + Close;

        var nodes = MetadataNode.Parse(page.Replace("\n", lineEnd));

        Assert.Equal(2, nodes.Count);
        Assert.Equal("""{"id":4,"tags":["sea"]}""", nodes[0].Metadata.ToJsonString());
        Assert.Equal("# Port\nOpen", nodes[0].Content);
        Assert.Equal("""{"berth":"007","log":"calm\n"}""", nodes[0].ToJson()["children"][0]["metadata"].ToJsonString());
        Assert.Equal("Pier\n\n```\n" + Close + "```", nodes[0].Children[0].Content);
        Assert.Equal("""{"metadata":null,"content":""}""", nodes[1].ToJson().ToJsonString());
    }

    [Fact]
    public void The_written_layout_is_that_of_md_metadata_parser()
    {
        var leaf = Open + Meta("id: 2\n") + Content("Pier") + "\n" + Close;
        var page = Open + Meta("boats:\n  - name: Tern\n    seats: \"4\"\n") + Content("# Port") + Children(leaf) + "\n" + Close;

        Assert.Equal(page, MetadataNode.Write(MetadataNode.Parse(page)));
    }

    [Fact]
    public void Markers_can_be_chosen_and_must_differ()
    {
        var markers = new NodeMarkers { NodeStart = "<!-- card -->", NodeEnd = "<!-- /card -->", ContentStart = "[[", ContentEnd = "]]" };

        var nodes = MetadataNode.Parse("<!--card--> [[ Tide ]] <!-- /card -->", markers);

        Assert.Equal("Tide", Assert.Single(nodes).Content);
        Assert.Contains("[[\nTide\n]]", MetadataNode.Write(nodes, markers));
        Assert.Throws<ArgumentException>(() => MetadataNode.Parse("", markers with { ContentEnd = "[[" }));
    }

    [Fact]
    public void Markers_in_code_are_text()
    {
        Assert.Empty(MetadataNode.Parse($"~~~\n{Open}{Open}{Close}~~~\n\nUse `{Open.Trim()}` first."));
    }

    [Theory]
    [InlineData("a --> b --!> <!-- c")]
    [InlineData("--->")]
    [InlineData("x\n__meta_end__ -->\n" + Close)]
    [InlineData("```")]
    public void Metadata_cannot_leave_its_comment(string text)
    {
        var node = new MetadataNode { Metadata = new JsonObject { [text] = new JsonArray(text) }, Content = "    code" };

        var page = MetadataNode.Write([node]);

        Assert.Equal(5, page.AsSpan().Count("-->"));
        Assert.True(JsonNode.DeepEquals(node.ToJson(), Assert.Single(MetadataNode.Parse(page)).ToJson()));
        Assert.Equal(page, MetadataNode.Write(MetadataNode.Parse(page)));
    }

    [Theory]
    [InlineData("```\nopen")]
    [InlineData("a\n<!-- __content_end__ -->\nb")]
    public void Content_that_would_not_read_back_is_refused(string content) =>
        Assert.Throws<ArgumentException>(() => MetadataNode.Write([new MetadataNode { Content = content }]));

    [Theory]
    [InlineData("\n" + Open, "MDT540", 2, 1)]
    [InlineData("Text " + Close, "MDT541", 1, 6)]
    [InlineData(Open + Open + Close, "MDT541", 2, 1)]
    [InlineData(Open + "<!-- __meta_start__ __meta_end__ -->\n<!-- __meta_start__", "MDT542", 3, 1)]
    [InlineData(Open + "  <!-- __meta_start__\r\n  a: 1\r\n  a: 2\r\n  __meta_end__ -->", "MDT543", 4, 3)]
    public void A_fault_is_reported_with_its_place(string page, string code, int line, int column)
    {
        var fault = Assert.Throws<DocumentException>(() => MetadataNode.Parse(page)).Diagnostics[0];

        Assert.Equal((code, line, column), (fault.Code, fault.Line, fault.Column));
    }

    [Fact]
    public void Nesting_is_bounded()
    {
        var loop = new MetadataNode();
        loop.Children.Add(loop);
        var deep = string.Concat(Enumerable.Repeat(Open + "<!-- __children_start__ -->\n", 100));

        Assert.Throws<ArgumentException>(() => MetadataNode.Write([loop]));
        Assert.Equal("MDT544", Assert.Throws<DocumentException>(() => MetadataNode.Parse(deep)).Diagnostics[0].Code);
    }

    private static string Meta(string yaml) => $"<!-- __meta_start__\n{yaml}\n__meta_end__ -->\n";

    private static string Content(string text) => $"<!-- __content_start__ -->\n{text}\n<!-- __content_end__ -->\n";

    private static string Children(string nodes) => $"<!-- __children_start__ -->\n{nodes}\n<!-- __children_end__ -->\n";
}
