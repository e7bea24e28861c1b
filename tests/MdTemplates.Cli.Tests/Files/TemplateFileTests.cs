namespace MdTemplates.Cli.Tests.Files;

public sealed class TemplateFileTests : IDisposable
{
    private readonly Workspace work = new()
    {
        ["t.mdx"] = "import By from './by.mdx'\n\n# {title}\n\n{/* section: foot */}\n<By />\n",
        ["by.mdx"] = "By {team}\n",
        ["d.json"] = """{"title": "Tides", "team": "Search"}""",
    };

    public void Dispose() => work.Dispose();

    [Fact]
    public void Partials_come_from_the_templates_folder() => Assert.Equal(new Outcome(0, "# Tides\n\nBy Search\n", ""), work.Run("render t.mdx d.json"));

    [Fact]
    public void A_fault_in_a_partial_names_that_file()
    {
        work["by.mdx"] = "By {nope(team)}\n";

        Assert.StartsWith("by.mdx:1:5: error MDT108", work.Run("render t.mdx d.json").Error);
    }

    [Fact]
    public void A_section_is_used_alone()
    {
        work["foot.md"] = "By Storage\n";

        Assert.Equal(new Outcome(0, "By Search\n", ""), work.Run("render t.mdx d.json --section foot"));
        Assert.Empty(work.Run("sync t.mdx d.json foot.md --section foot --write").Error);
        Assert.Equal("# Tides\n\nBy Storage\n", work.Run("render t.mdx d.json").Output);
        Assert.Contains("MDT168", work.Run("extract t.mdx foot.md --section head").Error);
    }

    [Theory]
    [InlineData("""{"op":"render","template":"a\n{/* section: s */}\nb\n","section":"s"}""", "\"b\\n\"")]
    [InlineData("""{"op":"render","template":"import By from './by.mdx'"}""", "MDT160")]
    public void A_batch_has_sections_but_no_partials(string request, string answer)
    {
        work.Input = System.Text.Encoding.UTF8.GetBytes(request);

        Assert.Contains(answer, work.Run("batch").Output);
    }
}
