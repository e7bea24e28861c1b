using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Batch;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Tests.Batch;

public sealed class BatchSessionTests
{
    private const string Good = """{"id": 2, "op": "render", "template": "# {title}", "data": {"title": "Hello"}}""";
    private const string GoodAnswer = """{"id":2,"markdown":"# Hello"}""";

    [Theory]
    [InlineData("1.50")]
    [InlineData("\"é\"")]
    [InlineData("""{"job":[1,null]}""")]
    public void Any_id_is_repeated(string id) =>
        Assert.Equal([$$"""{"id":{{id}},"markdown":"Hi"}"""], Answers($$"""{"op": "render", "template": "Hi", "id": {{id}}}"""));

    [Fact]
    public void A_mark_blank_lines_and_any_line_end_are_accepted() =>
        Assert.Equal([GoodAnswer, GoodAnswer], Answers($"\uFEFF{Good}\r\n\r\n \n{Good}"));

    [Fact]
    public void Extract_gives_the_result_object()
    {
        var answer = Answer("""{"op": "extract", "syntax": "scriban", "template": "# {{ title }}", "markdown": "# Tides", "base": null}""");

        Assert.Equal(("Tides", "clean", 1.0), ((string?)answer["data"]!["title"], (string?)answer["status"], (double)answer["confidence"]!));
    }

    [Theory]
    [InlineData(""" "paths": null """, "clean", """{"a":5,"b":6}""")]
    [InlineData(""" "paths": ["b"] """, "clean", """{"a":1,"b":6}""")]
    [InlineData(""" "base": {"a": 0, "b": 2} """, "review", """{"a":1,"b":6}""")]
    [InlineData(""" "base": {"a": 0, "b": 2}, "accept": ["a"] """, "clean", """{"a":5,"b":6}""")]
    public void Sync_takes_its_options(string options, string status, string data)
    {
        var answer = Answer($$"""{"op": "sync", "template": "A: {a}\n\nB: {b}", "data": {"a": 1, "b": 2}, "markdown": "A: 5\n\nB: 6", {{options}}}""");

        Assert.Equal((status, data), ((string?)answer["status"], answer["data"]!.ToJsonString()));
    }

    [Theory]
    [InlineData("null", "hand")]
    [InlineData("\"auto\"", "hand")]
    [InlineData("\"hand\"", "hand")]
    [InlineData("\"editor\"", "editor")]
    [InlineData("\"model\"", "model")]
    public void Sync_takes_who_edited_and_says_its_choice(string given, string chosen)
    {
        var answer = Answer($$"""{"op": "sync", "template": "A: {a}", "data": {"a": 1}, "markdown": "A: 5", "editedBy": {{given}}}""");

        Assert.Equal(chosen, (string?)answer["editedBy"]);
    }

    [Theory]
    [InlineData("\"Hand\"")]
    [InlineData("1")]
    public void Any_other_editor_is_refused(string given)
    {
        var answer = Answer($$"""{"op": "sync", "template": "A: {a}", "data": {"a": 1}, "markdown": "A: 5", "editedBy": {{given}}}""");

        Assert.EndsWith($"\"editedBy\" is {given}; expected auto, hand, editor or model.", (string?)answer["error"]!["message"]);
    }

    [Theory]
    [InlineData("0.5", "clean")]
    [InlineData("1", "review")]
    public void Sync_takes_a_minimum_confidence(string minimum, string status)
    {
        var answer = Answer($$"""
            {"op": "sync", "template": "<Table rows={ports} columns={['name', 'berths']} />", "data": {"ports": [{"name": "Kiel", "berths": 7}]},
            "markdown": "| name | berths |\n|---|---|\n| Kiel | 8 |", "minimumConfidence": {{minimum}}}
            """.ReplaceLineEndings(" "));

        Assert.Equal(status, (string?)answer["status"]);
    }

    [Theory]
    [InlineData("nonsense", null, "MDT406", "request:1:2: ")]
    [InlineData("""{"id": 1, "op": """, 1, "MDT406", "request:1:")]
    [InlineData("""{"data": {"a": 1, "a": 2}, "id": 1}""", 1, "MDT407", "The key \"a\" appears twice")]
    [InlineData("[]", null, "MDT415", "The request is an array; expected an object.")]
    [InlineData("""{"id": 1, "op": "paint"}""", 1, "MDT415", "\"op\" is \"paint\"; expected")]
    [InlineData("""{"id": 1, "op": "render"}""", 1, "MDT415", "\"template\" is missing")]
    [InlineData("""{"id": 1, "op": "render", "template": "", "syntax": 5}""", 1, "MDT415", "\"syntax\" is 5")]
    [InlineData("""{"id": 1, "op": "sync", "template": "", "markdown": ""}""", 1, "MDT415", "\"data\" is missing")]
    [InlineData("""{"id": 1, "op": "sync", "only": []}""", 1, "MDT415", "unknown member \"only\"")]
    [InlineData("""{"id": 1, "op": "sync", "template": "", "markdown": "", "data": {"title": 1}, "paths": ["titel"]}""", 1, "MDT415", "Did you mean")]
    [InlineData("""{"id": 1, "op": "sync", "template": "", "markdown": "", "data": {}, "paths": "a"}""", 1, "MDT415", "\"paths\" is \"a\"")]
    [InlineData("""{"id": 1, "op": "sync", "template": "", "markdown": "", "data": {}, "minimumConfidence": 2}""", 1, "MDT415", "from 0 to 1")]
    [InlineData("""{"id": 1, "op": "render", "template": "\n{a +}"}""", 1, "MDT1", "template:2:")]
    public void A_bad_line_gets_an_error_and_the_next_its_answer(string line, int? id, string code, string message)
    {
        var answers = Answers($"{line}\n{Good}\n");

        var first = JsonNode.Parse(answers[0])!;
        Assert.Equal(id, (int?)first["id"]);
        Assert.StartsWith(code, (string?)first["error"]!["code"]);
        Assert.Contains(message, (string?)first["error"]!["message"]);
        Assert.Equal([GoodAnswer], answers[1..]);
    }

    [Fact]
    public void Undecodable_and_overlong_lines_spoil_no_other()
    {
        var answers = Answers([.. "{\"id\":1,\"op\":\""u8, 0xFF, .. Encoding.UTF8.GetBytes($"\"}}\n{new string('x', 300_000)}\n{Good}\n")]);

        Assert.StartsWith("""{"id":1,"error":{"code":"MDT405",""", answers[0]);
        Assert.StartsWith("""{"id":null,"error":{"code":"MDT416",""", answers[1]);
        Assert.Equal([GoodAnswer], answers[2..]);
    }

    [Fact]
    public void Many_requests_are_answered_in_order()
    {
        var ids = Enumerable.Range(0, 5000).ToList();

        var answers = Answers(string.Join('\n', ids.Select(id => Good.Replace("2", $"{id}"))));

        Assert.Equal(ids.Select(id => GoodAnswer.Replace("2", $"{id}")), answers);
    }

    private static JsonNode Answer(string line) => JsonNode.Parse(Assert.Single(Answers(line)))!;

    private static string[] Answers(string lines) => Answers(Encoding.UTF8.GetBytes(lines));

    private static string[] Answers(byte[] lines)
    {
        using MemoryStream input = new(lines), output = new();
        new BatchSession(input, new Printer(new ToolConsole(input, output, Stream.Null)), longestLine: 200_000).Run();
        return Encoding.UTF8.GetString(output.ToArray()).Split('\n')[..^1];
    }
}
