namespace MdTemplates.Cli.Tests.Commands;

public sealed class ViewCommandTests : IDisposable
{
    private readonly Workspace work = new()
    {
        ["[Tag].mdx"] = "# {name}\n\n<Posts format=\"list\" />\n",
        ["page.md"] = "# Maps\n\n- Tides\n- Reefs\n",
    };

    public ViewCommandTests()
    {
        Directory.CreateDirectory(work.PathOf("tags"));
        Directory.CreateDirectory(work.PathOf("posts"));
        work["tags/maps.yaml"] = "name: Maps\nposts: [tides]\n";
        work["posts/tides.yaml"] = "title: Tides\n";
    }

    public void Dispose() => work.Dispose();

    [Fact]
    public void A_page_is_rendered_previewed_and_saved()
    {
        Assert.Equal(new Outcome(0, "# Maps\n\n- Tides\n", ""), work.Run("view [Tag].mdx maps --save-base base.json"));
        Assert.Equal(["create  Post reefs", "add  Tag maps  posts: reefs", "Clean: 2 mutations. Add --write to save."], work.Run("view [Tag].mdx maps page.md").Lines[^3..]);

        var saved = work.Run("view [Tag].mdx maps page.md --base base.json --write --json");

        Assert.Equal("reefs", (string?)saved.Json["mutations"]![1]!["target"]);
        Assert.Equal("name: Maps\nposts: [tides, reefs]\n", work["tags/maps.yaml"]);
    }

    [Theory]
    [InlineData("posts/tides.yaml")]
    [InlineData("tags/maps.yaml")]
    [InlineData("posts/reefs.json")]
    [InlineData("page.md")]
    [InlineData("[Tag].mdx")]
    public void A_base_overwrites_only_a_base(string file)
    {
        work["posts/reefs.json"] = "{ \"$id\": \"maps\" }";
        var before = work[file];

        Assert.Contains("error MDT412", work.Run($"view [Tag].mdx maps --save-base {file}").Error);
        Assert.Equal(before, work[file]);
        Assert.Equal(0, work.Run("view [Tag].mdx maps --save-base base.json").Code + work.Run("view [Tag].mdx maps --save-base base.json").Code);
    }

    [Theory]
    [InlineData("Volcanoes", "", "Tides")]
    [InlineData("Volcanoes", "", "Tides", "")]
    [InlineData("Volcanoes", " --accept posts[0]", "Volcanoes")]
    [InlineData("Tide", "", "Tide")]
    [InlineData("Spring tides", "", "Spring tides")]
    public void A_row_with_an_unlike_label_renames_its_entity_only_if_accepted(string label, string accept, string stored, string hidden = "words: 10\n")
    {
        work["posts/tides.yaml"] += hidden;
        work["page.md"] = $"# Maps\n\n- {label}\n";

        var outcome = work.Run($"view [Tag].mdx maps page.md --write{accept}");

        Assert.Equal(label != stored, outcome.Error.Contains("MDT494", StringComparison.Ordinal));
        Assert.Equal($"title: {stored}\n{hidden}", work["posts/tides.yaml"]);
    }

    [Fact]
    public void A_saved_page_can_be_edited_further()
    {
        RenderTable();
        work["posts/buoys.yaml"] = "title: Buoys\nwords: 5\ntags: [maps]\n";

        Assert.Equal(0, Save("| Tides | 11 |\n| Lights | |\n| New | 1 |").Code);
        Assert.Equal("Clean: no mutations.", Save("| Tides | 11 |\n| Lights | |\n| New | 1 |").Lines[^1]);
        Assert.Equal(["update  Post tides", "update  Post new"], Save("| Tides | 10 |\n| Lights | |\n| New one | 1 |").Lines[^3..^1]);

        Assert.Equal("title: Tides\nwords: 10\n", work["posts/tides.yaml"]);
        Assert.StartsWith("title: Lights\nwords: 9\n", work["posts/lights.yaml"]);
        Assert.Contains("maps", work["posts/buoys.yaml"]);
    }

    [Fact]
    public void A_partial_save_keeps_the_held_edits_pending()
    {
        RenderTable();

        Assert.Contains("settle it there", Save("| Tides | 11 |\n| Lights | 8 |", " --partial").Lines[^1]);
        Assert.Contains("MDT487", Save("| Tides | 11 |\n| Lights | 8 |").Error);
        Assert.Equal(0, Save("| Tides | 10 |\n| Lights | 9 |").Code);
        Assert.Equal("title: Tides\nwords: 10\n", work["posts/tides.yaml"]);
    }

    [Fact]
    public void A_base_that_cannot_follow_its_page_is_refused_from_then_on()
    {
        work["[Tag].mdx"] = "# {name}\n\n<Posts format=\"list\" limit={1} />\n";
        work["posts/buoys.yaml"] = "title: Buoys\ntags: [maps]\n";
        work.Run("view [Tag].mdx maps --save-base base.json");
        work["page.md"] = "# Maps\n";

        Assert.Contains("render the page again", work.Run("view [Tag].mdx maps page.md --base base.json --write").Lines[^1]);
        Assert.Contains("MDT485", work.Run("view [Tag].mdx maps page.md --base base.json --write").Error);
        Assert.Equal(0, work.Run("view [Tag].mdx maps --save-base base.json").Code);
    }

    [Theory]
    [InlineData("page.md maps", "MDT480")]
    [InlineData("[Tag].mdx maps --store nowhere", "MDT481")]
    [InlineData("[Tag].mdx ../posts/tides", "MDT482")]
    [InlineData("[Tag].mdx maps page.md --base tags/maps.yaml", "MDT485")]
    [InlineData("[Tag].mdx maps --write", "MDT401")]
    public void Bad_input_is_an_error(string arguments, string code)
    {
        var outcome = work.Run($"view {arguments}");

        Assert.Equal(2, outcome.Code);
        Assert.Contains($"error {code}", outcome.Error);
    }

    private void RenderTable()
    {
        work["[Tag].mdx"] = "# {name}\n\n<Posts columns={['title', 'words']} />\n";
        work["posts/tides.yaml"] += "words: 10\n";
        work["posts/lights.yaml"] = "title: Lights\nwords: 9\n";
        work.Run("view [Tag].mdx maps --save-base base.json");
    }

    private Outcome Save(string rows, string options = "")
    {
        work["page.md"] = $"# Maps\n\n| title | words |\n|---|---|\n{rows}\n";
        return work.Run($"view [Tag].mdx maps page.md --base base.json --write{options}");
    }
}
