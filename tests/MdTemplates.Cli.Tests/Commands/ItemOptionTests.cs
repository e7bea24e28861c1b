using System.Text.Json.Nodes;
using MdTemplates.Cli.Batch;
using MdTemplates.Cli.Tests.Projects;

namespace MdTemplates.Cli.Tests.Commands;

public sealed class ItemOptionTests
{
    private const string Sync = "sync t.mdx a.json a.md";

    [Fact]
    public void An_item_in_doubt_gets_a_command_for_each_answer()
    {
        using var site = Replaced();

        var commands = site.Run($"{Sync} --key boats=name,berth").Lines.Where(line => line.StartsWith("  mdt sync", StringComparison.Ordinal));

        Assert.Collection(
            commands,
            same => Assert.Matches("--key .boats=name,berth. --same .boats.1..* --write", same),
            @new => Assert.Matches("--key .boats=name,berth. --new .boats.1..* --write", @new));
    }

    [Theory]
    [InlineData($"{Sync} --key boats", "MDT401: --key is 'boats'; expected")]
    [InlineData($"{Sync} --key boats=name,", "MDT401: --key is 'boats=name,'; expected")]
    [InlineData($"{Sync} --key boats[=name", "MDT401: --key is 'boats[=name'; expected")]
    [InlineData($"{Sync} --key boats=name --key boats=berth", "MDT401: --key is 'boats=berth'; expected")]
    [InlineData($"{Sync} --same boats[1] --new data.boats[1]", "MDT401: 'boats[1]' is given to both --same and --new.")]
    [InlineData($"{Sync} --same boats[0]", "MDT411: --same 'boats[0]' names no change.")]
    [InlineData($"{Sync} --new boats[7]", "MDT411: --new 'boats[7]' names no change.")]
    [InlineData("sync --same boats[1]", "MDT401: --same is 'boats[1]'; in a project, expected DOCUMENT:PATH")]
    [InlineData($"{Sync} --key boats=id", "MDT401: The key of \"boats\" has the field \"id\", which the page does not show.")]
    [InlineData($"{Sync} --key boatz=name", "MDT401: A key is given for \"boatz\"")]
    public void A_wrong_flag_is_an_error(string line, string error)
    {
        using var site = Replaced();

        Assert.Contains(error, site.Run(line).Error);
    }

    [Theory]
    [InlineData("--same boats[1]", """{"id":2,"name":"Puffin","berth":"south"}""")]
    [InlineData("--new boats[1]", """{"name":"Puffin","berth":"south"}""")]
    [InlineData("--key boats=berth", """{"id":2,"name":"Puffin","berth":"south"}""")]
    public void An_answer_or_a_key_saves_the_item(string flag, string item)
    {
        using var site = Replaced();
        site.Edit("a.md", "quay", "south");

        Assert.Equal(0, site.Run($"{Sync} {flag} --write").Code);
        Assert.Equal($$"""{"boats":[{"id":1,"name":"Tern","berth":"north"},{{item}}]}""", site["a.json"]);
    }

    [Theory]
    [InlineData("""{"boatz":"name"}""")]
    [InlineData("""{"boats":"id"}""")]
    public void An_unknown_key_is_a_bad_request(string keys)
    {
        using var site = Replaced();
        var request = new JsonObject { ["op"] = "sync", ["template"] = site["t.mdx"], ["markdown"] = site["a.md"] };
        (request["data"], request["keys"]) = (JsonNode.Parse(site["a.json"]), JsonNode.Parse(keys));
        site.Work.Input = System.Text.Encoding.UTF8.GetBytes(request.ToJsonString());

        Assert.Contains("MDT415", site.Run("batch").Output);
    }

    [Fact]
    public void A_request_carries_keys_and_answers()
    {
        var options = Request("""{"keys":{"boats":"name","piers[].boats":["name","berth"],".":"id"},"same":["boats[0]"],"new":["boats[1]"]}""").SyncOptions;

        Assert.Equal(["boats=name", "piers[].boats=name,berth", "=id"], options.Keys!.Select(key => $"{key.Key}={string.Join(',', key.Value)}"));
        Assert.Equal(["boats[0]"], options.SameItems);
        Assert.Equal(["boats[1]"], options.NewItems);
    }

    [Theory]
    [InlineData("""{"keys":["name"]}""", "\"keys\" is")]
    [InlineData("""{"keys":{"boats":[]}}""", "\"keys\" is")]
    [InlineData("""{"keys":{"boats":[1]}}""", "\"keys\" is")]
    [InlineData("""{"same":"boats[0]"}""", "\"same\" is")]
    [InlineData("""{"same":["boats[0]"],"new":["boats[0]"]}""", "both have 'boats[0]'")]
    public void A_wrong_request_is_an_error(string json, string error) =>
        Assert.Contains(error, Assert.Throws<ToolException>(() => Request(json).SyncOptions).Message);

    [Theory]
    [InlineData("{ boats: [name, berth] }", 0)]
    [InlineData("{ boats: name }", 0)]
    [InlineData("[name]", 2)]
    public void A_mapping_takes_keys(string keys, int code)
    {
        using var site = Replaced($"  - {{ template: t.mdx, data: a.json, document: b.md, keys: {keys} }}\n");

        var outcome = site.Run("sync --write");

        Assert.Equal((code, code != 0), (outcome.Code, outcome.Error.Contains("MDT441: Expected 'keys' to be a map", StringComparison.Ordinal)));
    }

    private static BatchRequest Request(string json) => new(JsonNode.Parse(json));

    private static Site Replaced(string mapping = Site.Files) => new(mapping)
    {
        ["t.mdx"] = "{boats.map(b => <>- {b.name} at {b.berth}</>)}\n",
        ["a.json"] = """{"boats":[{"id":1,"name":"Tern","berth":"north"},{"id":2,"name":"Gull","berth":"south"}]}""",
        ["a.md"] = "- Tern at north\n- Puffin at quay\n",
    };
}
