using MdTemplates.Conventions;

namespace MdTemplates.Cli.Tests.Commands;

public sealed class ParseCommandTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("", "# Ferry\n\n**Deck Count:** two\n", "{'name':'Ferry','deckCount':'two'}")]
    [InlineData("--as tables", "| Berth No | Free |\n|-|-|\n| 007 | yes |\n", "[[{'berthNo':'007','free':true}]]")]
    [InlineData("--as lists", "- rope\n- [x] oars\n", "[['rope',{'text':'oars','checked':true}]]")]
    [InlineData("--as pairs", "**Home Port:** Oban\n", "{'homePort':'Oban'}")]
    [InlineData("--as sections", "# Tides\n\nHigh.\n", "{'Tides':'High.'}")]
    [InlineData("--as blocks", "# Tides\n\nHigh.\n", "[{'kind':'heading','line':1,'level':1,'text':'Tides'},{'kind':'paragraph','line':3,'text':'High.'}]")]
    [InlineData("--as outline", "# Tides\n\nHigh.\n", "{'Tides':{'paragraph_1':'High.'}}")]
    [InlineData("--as config", "# ferry\n\n- port: Oban\n", "{'ferry':{'port':'Oban'}}")]
    [InlineData("--as jsonld", "---\n$type: Place\nname: Oban\n---\n", "{'@type':'Place','name':'Oban'}")]
    public void Each_shape_is_printed_as_JSON(string option, string markdown, string json)
    {
        work["a.md"] = markdown;

        var outcome = work.Run($"parse a.md {option}");

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Equal(json, outcome.Json.ToJsonString().Replace('"', '\''));
    }

    [Fact]
    public void Each_marker_of_a_node_can_be_replaced()
    {
        work["a.md"] = "<n=1>\n<m>\nberth: 4\n</m>\n<c>\nPier\n</c>\n<k>\n<n=1>\n</n>\n</k>\n</n>\n";

        var outcome = work.Run("parse a.md --as nodes --marker node-start=<n=1> --marker node-end=</n> --marker metadata-start=<m> --marker metadata-end=</m>"
            + " --marker content-start=<c> --marker content-end=</c> --marker children-start=<k> --marker children-end=</k>");

        Assert.Equal("""[{"metadata":{"berth":4},"content":"Pier","children":[{"metadata":null,"content":""}]}]""", outcome.Json.ToJsonString());
    }

    [Theory]
    [InlineData("--marker node-start=x", "needs --as nodes")]
    [InlineData("--as nodes --marker start=x", "expected NAME=TEXT")]
    [InlineData("--as nodes --marker node-end=x --marker node-end=y", "expected NAME=TEXT")]
    [InlineData("--as nodes --marker node-end=", "one line of text")]
    [InlineData("--as nodes --marker node-start=x --marker node-end=x", "differs from the other markers")]
    public void A_bad_marker_is_refused(string options, string message)
    {
        work["a.md"] = "";

        var outcome = work.Run($"parse a.md {options}");

        Assert.Equal(2, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void Nodes_are_printed_with_their_metadata()
    {
        work["a.md"] = MetadataNode.Write([new MetadataNode { Metadata = "Oban", Content = "High tide." }]);

        Assert.Equal("""[{"metadata":"Oban","content":"High tide."}]""", work.Run("parse a.md --as nodes").Json.ToJsonString());
    }

    [Fact]
    public void Code_comes_with_diagrams_and_imports_and_a_broken_flowchart_needs_review()
    {
        work.Input = "import type { Boat } from './fleet'\n\n```mermaid {wide}\ngraph LR\n  a --> b\n  b -->\n```\n"u8.ToArray();

        var outcome = work.Run("parse - --as code");

        Assert.Equal(1, outcome.Code);
        Assert.StartsWith("<stdin>:3:1: warning MDT530:", outcome.Error);
        Assert.True((bool)outcome.Json["blocks"]![0]!["attributes"]!["wide"]!);
        Assert.True((bool)outcome.Json["imports"]![0]!["typeOnly"]!);
        Assert.Equal("b", (string?)outcome.Json["diagrams"]![0]!["edges"]![0]!["to"]);
    }

    [Theory]
    [InlineData("--as tables", 200, "", "a.md:1:1: error MDT520:")]
    [InlineData("--as object", 200, "", "a.md:1:1: error MDT")]
    [InlineData("--as jsonld", 0, "---\nname: [\n---\n", "a.md:")]
    [InlineData("--as rows", 0, "", "mdt: error MDT401:")]
    public void Bad_input_is_an_error_with_no_result(string option, int quotes, string markdown, string error)
    {
        work["a.md"] = new string('>', quotes) + markdown;

        var outcome = work.Run($"parse a.md {option}");

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.StartsWith(error, outcome.Error);
    }
}
