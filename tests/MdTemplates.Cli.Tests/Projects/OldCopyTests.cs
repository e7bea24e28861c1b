namespace MdTemplates.Cli.Tests.Projects;

public sealed class OldCopyTests
{
    [Theory]
    [InlineData("data/a.yaml", "North", "West")]
    [InlineData("data/a.yaml", "[fast]", "[fast, new]")]
    [InlineData("data/a.yaml", "[fast]", "[]")]
    [InlineData("data/a.yaml", "North", "North!")]
    [InlineData("docs/a.md", "North", "West")]
    [InlineData("docs/a.md", "- fast", "- fast\n- new")]
    public void Its_edits_are_applied_and_its_reversions_held(string file, string old, string text)
    {
        using var site = new Site().Synced();
        var copy = site["docs/a.md"];
        site.Edit(file, old, text);
        var data = site.Synced()["data/a.yaml"].Replace("Search", "Finder", StringComparison.Ordinal);
        site["docs/a.md"] = copy.Replace("Search", "Finder", StringComparison.Ordinal);

        for (var run = 0; run < 2; run++)
        {
            var outcome = site.Run("sync --write");
            Assert.Equal((1, data), (outcome.Code, site["data/a.yaml"]));
            Assert.Contains("MDT459", outcome.Error);
        }

        Assert.Equal(0, site.Run("sync --write --discard docs/a.md").Code);
        Assert.Equal(data, site["data/a.yaml"]);
    }

    [Fact]
    public void A_copy_from_many_syncs_and_a_template_ago_is_known()
    {
        using var site = new Site().Synced();
        var copy = site["docs/a.md"];
        foreach (var (file, old, text) in new[]
        {
            ("data/a.yaml", "North", "West"), ("t.mdx", "Owner:", "Run by"), ("data/a.yaml", "tags", "secret: 1\ntags"), ("docs/a.md", "West", "East"),
        })
        {
            site.Edit(file, old, text);
            site.Synced();
        }

        site["docs/a.md"] = copy + "- cheap\n";

        Assert.Contains("MDT459", site.Run("sync --write").Error);
        Assert.EndsWith("owner: East\nsecret: 1\ntags: [fast, cheap]\n", site["data/a.yaml"]);
        Assert.Equal(0, site.Run("sync --write --accept docs/a.md").Code);
        Assert.EndsWith("owner: North\nsecret: 1\ntags: [fast, cheap]\n", site["data/a.yaml"]);
        Assert.Contains("Run by North", site["docs/a.md"]);
    }

    [Fact]
    public void An_item_that_it_adds_does_not_replace_one_that_it_never_saw()
    {
        using var site = new Site().Synced();
        var copy = site["docs/a.md"];
        site.Edit("data/a.yaml", "[fast]", "[fast, new]");
        site.Synced()["docs/a.md"] = copy + "- other\n";

        Assert.Equal(1, site.Run("sync --write").Code);
        Assert.Matches(@"\[fast, (new, other|other, new)\]", site["data/a.yaml"]);
    }

    [Fact]
    public void A_copy_in_an_old_template_alone_is_no_reversion()
    {
        using var site = new Site().Synced();
        var copy = site["docs/a.md"];
        site.Edit("t.mdx", "Owner:", "Run by");
        site.Synced()["docs/a.md"] = copy.Replace("North", "East", StringComparison.Ordinal);

        Assert.Equal("# Search\n\nRun by East\n\n- fast\n", site.Synced()["docs/a.md"]);
    }

    [Theory]
    [InlineData("data/a.yaml", "North", "West", "West", "Western")]
    [InlineData("data/a.yaml", "North", "the far West of the town", "the far West of the town", "East")]
    [InlineData("data/a.yaml", "[fast]", "[fast, cheep]", "cheep", "cheap")]
    [InlineData("docs/a.md", "- fast", "- fast\n- one of many words", "one of many words", "other")]
    public void An_edit_of_the_latest_change_is_an_edit(string file, string old, string text, string shown, string edited)
    {
        using var site = new Site().Synced();
        site.Edit(file, old, text);
        site.Synced().Edit("docs/a.md", shown, edited);

        Assert.Contains(edited, site.Synced()["data/a.yaml"]);
    }
}
