using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Cli.Tests.Projects;

public sealed class FormatTests
{
    [Fact]
    public void A_project_of_format_1_with_a_partial_opens()
    {
        using var site = new Site().From("format-1");

        Assert.Equal("# Search\n\nRun by the East office\n\n- Indexer\n", site.Synced()["docs/search.md"]);
        Assert.Contains("owner: East # office\n", site["teams.yaml"]);
        Assert.Contains("Run by the East office", site["README.md"]);
    }

    // Release 0.1.0 wrote it. One page is half taken, one is edited, and the data and the template have changed since.
    [Fact]
    public void A_project_of_the_first_release_keeps_its_names_and_its_waiting_edits()
    {
        using var site = new Site().From("release-0.1.0");
        var before = site.Stamps();
        Assert.Equal(1, site.Run("status").Code);
        Assert.Equal(before, site.Stamps());

        Assert.Contains("MDT301", site.Run("sync --write").Error);
        site.Edit("pages/soup.md", "six", "8");

        Assert.EndsWith(
            "price: 8, note: Served very hot., cost: 2 } # winter\n  - { id: tart, name: Plum tart, price: 7, note: With custard., cost: 2 }\n",
            site.Synced()["data/menu.yaml"]);
        Assert.Equal("# Side salad\n\nCosts 4\n\nGreen leaves.\n", site["pages/side..md"]);
        Assert.Equal(3, Directory.GetFiles(site.Work.PathOf("pages")).Length);
        Assert.Equal("2\n", site[".mdt/version"]);
        Assert.Empty(Directory.GetFiles(site.Work.PathOf(".mdt/documents"), "*", SearchOption.AllDirectories));
    }

    // One page has a waiting edit, and another is an old copy that only the record's past can tell.
    [Fact]
    public void A_project_of_format_2_keeps_its_waiting_edits_and_its_past()
    {
        using var site = new Site().From("format-2");

        Assert.Contains("MDT459", site.Run("sync --write").Error);
        Assert.Equal(0, site.Run("sync --write --discard pages/tart.md").Code);

        Assert.Equal("- { id: soup, name: Leek soup, price: 5, cost: 2 }\n- { id: tart, name: Pear tart, price: 9, cost: 3 }\n", site["menu.yaml"]);
        Assert.Equal("# Pear tart\n\nCosts 9\n", site["pages/tart.md"]);
    }

    [Fact]
    public void A_lost_template_stops_only_an_edit_and_never_a_discard()
    {
        using var site = new Site().Synced();
        Directory.Delete(site.Work.PathOf(".mdt/templates"), recursive: true);
        site.Edit("t.mdx", "Owner:", "Run by");
        site.Edit("docs/a.md", "North", "East");

        Assert.Contains("MDT448", site.Run("sync --write").Error);
        Assert.Contains("Run by South", site["docs/b.md"]);
        Assert.Equal(0, site.Run("sync --write --discard docs/a.md").Code);
        Assert.Contains("Run by North", site["docs/a.md"]);
    }

    [Theory]
    [InlineData("""{"a":1,"b":[1,2,3]}""", """{"b":[1,3],"a":1.0}""")]
    [InlineData("""{"a":{"x":null},"b":[[1],[2]]}""", """{"a":{"x":[],"y":2},"b":[[1],[2,3]]}""")]
    [InlineData("""[1]""", """{"a":null}""")]
    [InlineData("""["…😀…"]""", """["…😁…"]""")]
    public void A_delta_gives_the_other_tree_exactly(string from, string to)
    {
        JsonNode Tree(string json) => JsonNode.Parse(json.Replace("…", new string('x', 300), StringComparison.Ordinal))!;

        foreach (var (first, second) in new[] { (from, to), (to, from) })
        {
            var stored = JsonNode.Parse(Delta.Between(Tree(first), Tree(second)).ToJsonString());
            Assert.True(EntryMap.IsSame(Tree(second), Delta.Apply(Tree(first), stored)));
        }
    }
}
