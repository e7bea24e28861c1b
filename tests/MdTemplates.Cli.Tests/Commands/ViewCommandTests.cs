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
}
