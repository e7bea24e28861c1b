using MdTemplates.Cli.Tests.Projects;

namespace MdTemplates.Cli.Tests.Commands;

public sealed class EditedByTests
{
    private const string Sync = "sync t.mdx data/a.yaml docs/a.md";
    private const string ByModel = "  - { template: t.mdx, data: 'data/*.yaml', document: 'docs/{name}.md', editedBy: model }\n";

    [Theory]
    [InlineData("", "hand", "by hand")]
    [InlineData("--edited-by auto", "hand", "by hand")]
    [InlineData("--edited-by editor", "editor", "by an editor program")]
    [InlineData("--edited-by model", "model", "by a model")]
    public void A_sync_says_who_edited(string flag, string name, string words)
    {
        using var site = Edited(new Site());

        Assert.Equal(name, (string?)site.Run($"{Sync} --json {flag}").Json["editedBy"]);
        Assert.Contains($"Read as edited {words}.", site.Run($"{Sync} {flag}").Lines);
        Assert.Contains($"Read as edited {words}.", site.Run($"sync {flag}").Lines);
    }

    [Fact]
    public void The_command_that_accepts_keeps_the_flag()
    {
        using var site = Edited(new Site());
        site.Edit("docs/a.md", "West", "[... unchanged ...]");

        Assert.Contains(" --edited-by model --accept ", site.Run($"{Sync} --edited-by model").Lines[^1]);
    }

    [Theory]
    [InlineData("", Site.Files, "", "hand")]
    [InlineData("editedBy: editor\n", Site.Files, "", "editor")]
    [InlineData("editedBy: editor\n", ByModel, "", "model")]
    [InlineData("editedBy: editor\n", ByModel, "--edited-by editor", "editor")]
    [InlineData("editedBy: editor\n", ByModel, "--edited-by auto", "hand")]
    public void The_flag_overrules_the_entry_and_that_the_top_of_the_file(string top, string mapping, string flag, string chosen)
    {
        using var site = Edited(new Site(mapping + top));

        var documents = site.Run($"sync --json {flag}").Json["documents"]!.AsArray();

        Assert.Equal([chosen, null], documents.Select(document => (string?)document!["editedBy"]));
    }

    [Fact]
    public void A_view_takes_the_flag_when_it_syncs()
    {
        using var site = new Site { ["[Tag].mdx"] = "# {name}\n", ["tags/maps.yaml"] = "name: Maps\n", ["page.md"] = "# Charts\n" };

        Assert.Equal("editor", (string?)site.Run("view [Tag].mdx maps page.md --edited-by editor --json").Json["editedBy"]);
        Assert.Contains("--edited-by needs a DOCUMENT.", site.Run("view [Tag].mdx maps --edited-by editor").Error);
    }

    [Fact]
    public void Any_other_value_is_an_error()
    {
        using var site = new Site(Site.Files + "editedBy: robot\n");

        Assert.Contains("MDT401: --edited-by is 'robot'; expected auto, hand, editor or model.", site.Run($"{Sync} --edited-by robot").Error);
        Assert.Matches("^mdt.yaml:4:1: error MDT4..: Expected 'editedBy' to be auto, hand, editor or model.", site.Run("sync").Error);
    }

    [Fact]
    public void The_values_are_completed()
    {
        using var work = new Workspace();

        Assert.Equal(["auto", "editor", "hand", "model"], work.Run(["suggest", "mdt sync --edited-by "]).Lines);
    }

    private static Site Edited(Site site)
    {
        site.Synced().Edit("docs/a.md", "North", "West");
        return site;
    }
}
