using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Tests.Projects;

namespace MdTemplates.Cli.Tests.Commands;

public sealed class CultureTests
{
    private const string Sync = "sync t.mdx a.json a.md";

    [Fact]
    public void A_held_number_has_its_code_and_a_culture_settles_it()
    {
        using var site = Edited("");

        Assert.Equal("MDT311", (string?)site.Run($"{Sync} --json").Json["changes"]![0]!["code"]);
        Assert.Contains("load  modified, held (MDT311)  a.md:1:7", site.Run(Sync).Lines);
        Assert.Equal(1500, (int?)site.Run($"{Sync} --json --culture de-DE").Json["data"]!["load"]);
        Assert.Contains(" --culture fr-FR --accept load ", site.Run($"{Sync} --culture fr-FR").Lines[^1]);
    }

    [Theory]
    [InlineData("", "", "", "640")]
    [InlineData("culture: de-DE\n", "", "", "1500")]
    [InlineData("culture: de-DE\n", ", culture: en-US", "", "1.5")]
    [InlineData("", ", culture: en-US", "--culture de-DE", "1500")]
    public void The_flag_overrules_the_entry_and_that_the_top_of_the_file(string top, string entry, string flag, string load)
    {
        using var site = Edited(entry, top);

        site.Run($"sync --write {flag}");

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(load), JsonNode.Parse(site["a.json"])!["load"]), site["a.json"]);
    }

    [Fact]
    public void A_batch_compiles_a_template_for_each_culture()
    {
        static string Request(string culture) =>
            $$"""{"op":"sync","template":"Load: {load}","data":{"load":640},"markdown":"Load: 1.375","culture":{{culture}}}""" + "\n";
        using var work = new Workspace { Input = Encoding.UTF8.GetBytes(Request("\"de-DE\"") + Request("\"en\"") + Request("null") + Request("\"nowhere\"")) };

        var answers = work.Run("batch").Lines.Select(line => JsonNode.Parse(line)!);

        Assert.Equal(["1375", "1.375", "640", "MDT415"], answers.Select(answer => $"{answer["data"]?["load"] ?? answer["error"]!["code"]}"));
    }

    [Fact]
    public void A_view_takes_the_flag()
    {
        using var site = new Site { ["[Crate].mdx"] = "Load: {load}\n", ["crates/one.yaml"] = "load: 640\n", ["page.md"] = "Load: 1.500\n" };

        site.Run("view [Crate].mdx one page.md --culture de-DE --write");

        Assert.Equal("load: 1500\n", site["crates/one.yaml"]);
    }

    [Theory]
    [InlineData("nowhere")]
    [InlineData("de_CH")]
    [InlineData("und")]
    public void An_unknown_name_is_an_error(string name)
    {
        using var site = Edited("");
        site["mdt.yaml"] += $"culture: {name}\n";

        Assert.Contains($"MDT401: --culture is '{name}'; expected the name of a culture", site.Run($"extract t.mdx a.md --culture {name}").Error);
        Assert.StartsWith($"mdt.yaml:4:1: error MDT441: 'culture' is '{name}'; expected the name of a culture", site.Run("sync").Error);
    }

    [Fact]
    public void The_names_are_completed()
    {
        using var work = new Workspace();

        Assert.Contains("de-AT", work.Run(["suggest", "mdt sync --culture de-"]).Lines);
    }

    private static Site Edited(string entry, string top = "")
    {
        var site = new Site($"  - {{ template: t.mdx, data: a.json, document: a.md{entry} }}\n{top}")
        {
            ["t.mdx"] = "Load: {load}\n",
            ["a.json"] = """{"load": 640}""",
        };
        site.Synced().Edit("a.md", "640", "1.500");
        return site;
    }
}
