namespace MdTemplates.Cli.Tests.Projects;

public sealed class MistakenEditTests
{
    private const string Index = "  - { template: all.mdx, data: teams.yaml, document: README.md, region: a }\n";

    [Theory]
    [InlineData("North")]
    [InlineData("West")]
    public void An_edit_does_not_follow_a_swapped_file_name(string owner)
    {
        using var site = new Site().Synced();
        site.Edit("docs/a.md", "- fast", "- fast\n- new");
        (site["data/a.yaml"], site["data/b.yaml"]) = (site["data/b.yaml"], site["data/a.yaml"].Replace("North", owner));

        Assert.Contains("now seems to be data/b.yaml", AssertHeld(site, "MDT452", "data/a.yaml"));
        Assert.Equal(0, site.Run("sync --write --accept docs/a.md").Code);
        Assert.Contains("new", site["data/a.yaml"]);
    }

    [Theory]
    [InlineData("b")]
    [InlineData("c")]
    public void An_edit_does_not_follow_a_swapped_or_shifted_id(string id)
    {
        using var site = new Site(Site.Items).Synced();
        site.Edit("docs/a.md", "- fast", "- fast\n- new");
        site["teams.yaml"] = "teams:\n" + Site.First.Replace("id: a", $"id: {id}") + Site.Second.Replace("id: b", "id: a");

        Assert.Contains($"teams.yaml#{id}", AssertHeld(site, "MDT452", "teams.yaml"));
    }

    [Theory]
    [InlineData(true, "data/b.yaml")]
    [InlineData(false, "little")]
    public void An_edit_does_not_go_into_data_that_replaced_its_own(bool moves, string message)
    {
        using var site = new Site().Synced();
        site.Edit("docs/a.md", "- fast", "- fast\n- new");
        site["data/a.yaml"] = site["data/b.yaml"];
        if (moves)
            File.Delete(site.Work.PathOf("data/b.yaml"));

        Assert.Contains(message, AssertHeld(site, "MDT452", "data/a.yaml"));
    }

    [Theory]
    [InlineData("['name']", "| Billing |")]
    [InlineData("['id', 'name']", "| a | Billing |")]
    public void A_new_row_needs_an_id_for_its_document(string columns, string row)
    {
        using var site = new Site(Site.Items + Index);
        site["all.mdx"] = $"<Table rows={{teams}} columns={{{columns}}} />\n";
        site.Synced().Edit("README.md", "Storage |\n", $"Storage |\n{row}\n");

        AssertHeld(site, "MDT458", "teams.yaml");
        Assert.Equal(1, site.Run("sync --write --accept README.md").Code);
    }

    [Fact]
    public void A_file_name_accepts_its_regions_and_says_when_there_is_nothing_to_accept()
    {
        using var site = new Site(Site.Regions).Synced();
        site.Edit("README.md", "North", "East");
        site.Edit("data/a.yaml", "North", "West");

        Assert.Equal(0, site.Run("sync --write --accept README.md").Code);
        Assert.Contains("East", site["data/a.yaml"]);
        Assert.Contains("MDT460", site.Run("sync --write --accept README.md").Error);
    }

    [Fact]
    public void A_document_without_data_tells_of_its_edits()
    {
        using var site = new Site().Synced();
        File.Move(site.Work.PathOf("data/a.yaml"), site.Work.PathOf("data/c.yaml"));
        Assert.DoesNotContain("edited", site.Run("status").Error);

        site.Edit("docs/a.md", "North", "East");

        Assert.Contains("edited since its last sync", site.Run("status").Error);
        Assert.Contains("MDT455: This document's data is gone", site.Run("sync --write --discard docs/a.md").Error);
    }

    [Theory]
    [InlineData("{ownr}", true)]
    [InlineData("**{owner}**", false)]
    public void A_misspelt_path_in_a_changed_template_is_reported(string slot, bool warns)
    {
        using var site = new Site().Synced();
        site.Edit("t.mdx", "{owner}", slot);

        Assert.Equal(warns, site.Run("sync --write").Error.Contains("MDT461", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("{", "is damaged")]
    [InlineData("{\n<<<<<<< HEAD\n", "has merge conflict markers")]
    public void A_damaged_record_is_named_and_can_be_discarded(string content, string fault)
    {
        using var site = new Site().Synced();
        site[site.RecordOf("docs/a.md")] = content;

        Assert.Contains($"MDT448: This record {fault}", site.Run("sync --write").Error);
        Assert.Equal(0, site.Run("sync --write --discard docs/a.md").Code);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    // The hold must outlast the run that renders the other documents again.
    private static string AssertHeld(Site site, string code, string dataFile)
    {
        var data = site[dataFile];
        site.Run("sync --write --partial");
        var outcome = site.Run("sync --write");

        Assert.Equal(1, outcome.Code);
        Assert.Contains(code, outcome.Error);
        Assert.Equal(data, site[dataFile]);
        return outcome.Error;
    }
}
