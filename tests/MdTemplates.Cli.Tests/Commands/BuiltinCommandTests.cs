namespace MdTemplates.Cli.Tests.Commands;

public sealed class BuiltinCommandTests : IDisposable
{
    private readonly Workspace work = new() { ["a.json"] = """{"description":"Fires the kiln."}""" };

    public void Dispose() => work.Dispose();

    [Fact]
    public void Each_copy_renders_as_its_original_and_all_share_a_folder()
    {
        var names = work.Run("template").Lines;

        Assert.Superset(new HashSet<string> { "action", "crd", "json-schema", "openapi" }, names.ToHashSet());
        Assert.All(names, name =>
        {
            Assert.Equal(0, work.Run($"template {name} -o own").Code);
            Assert.Equal(work[$"own/{name}.mdx"], work.Run($"template builtin:{name}").Output);
            Assert.Equal(new Outcome(0, work.Run($"render builtin:{name} a.json").Output, ""), work.Run($"render own/{name}.mdx a.json"));
        });
    }

    [Fact]
    public void A_copy_overwrites_nothing()
    {
        work["crd.mdx"] = "Mine";

        Assert.StartsWith("./crd.mdx: error MDT641", work.Run("template crd -o .").Error.Replace('\\', '/'));
        Assert.Equal(["a.json", "crd.mdx"], work.Names);
        Assert.Contains("MDT642", work.Run("template crd").Error);
    }

    [Theory]
    [InlineData("template nope")]
    [InlineData("render builtin:nope a.json")]
    [InlineData("sync --check")]
    public void An_unknown_name_lists_the_known_ones(string line)
    {
        work["mdt.yaml"] = "version: 1\ndocuments:\n  - { template: 'builtin:nope', data: a.json, document: a.md }\n";

        Assert.Matches("^builtin:nope: error MDT640: .* action, crd, ", work.Run(line).Error);
    }

    [Fact]
    public void A_wrapped_description_with_a_comma_keeps_its_lines()
    {
        const string Action = "name: Fire\ndescription: Fires pots, tiles\n  and bricks.\n";
        work["action.yml"] = Action;
        work["page.md"] = work.Run("render builtin:action action.yml").Output.Replace("bricks", "beads");

        Assert.Equal((0, Action.Replace("bricks", "beads")), (work.Run("sync builtin:action action.yml page.md --write").Code, work["action.yml"]));
    }

    [Fact]
    public void A_batch_request_names_one()
    {
        work.Input = """{"op":"render","template":"builtin:action","data":{"description":"Fires the kiln."}}"""u8.ToArray();

        Assert.Contains("Fires the kiln.", (string?)work.Run("batch").Json["markdown"]);
    }

    [Theory]
    [InlineData("mdt render builtin:js", "builtin:json-schema")]
    [InlineData("mdt template op", "openapi")]
    [InlineData("mdt render b", "")]
    public void Names_are_completed(string typed, string expected) => Assert.Equal(expected, work.Run(["suggest", typed]).Output.Trim());
}
