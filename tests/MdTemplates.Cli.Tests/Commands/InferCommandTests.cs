namespace MdTemplates.Cli.Tests.Commands;

public sealed class InferCommandTests : IDisposable
{
    private readonly Workspace work = new() { ["d.yaml"] = "name: Pier\nberths: 4\ntags: [lit]\n" };

    public void Dispose() => work.Dispose();

    [Fact]
    public void The_printed_template_renders_the_data()
    {
        const string Template = "# {name}\n\n**Berths:** {berths}\n\n## Tags\n\n{tags.map(item => <>- {item}</>)}\n";
        work["t.mdx"] = Template;

        Assert.Equal(new Outcome(0, Template, ""), work.Run("infer d.yaml"));
        Assert.Equal(new Outcome(0, "# Pier\n\n**Berths:** 4\n\n## Tags\n\n- lit\n", ""), work.Run("render t.mdx d.yaml"));
    }

    [Theory]
    [InlineData("s.json", "\"Slack water\"", "{data}\n")]
    [InlineData("s.yaml", "42", "{data}\n")]
    [InlineData("s.json", "null", "{data ?? '_null_'}\n")]
    public void A_scalar_may_stand_at_the_root(string name, string text, string template)
    {
        work[name] = text;

        Assert.Equal(new Outcome(0, template, ""), work.Run($"infer {name}"));
    }

    [Fact]
    public void A_blank_file_is_refused()
    {
        work["d.yaml"] = "# Nothing yet\n";

        Assert.Contains("MDT408", work.Run("infer d.yaml").Error);
    }

    [Fact]
    public void A_section_can_be_added_to_a_long_text()
    {
        work["d.json"] = """{"name":"Pier","body":"Old.\n\n## Hull\n\nStone.","tags":["lit"]}""";
        work["t.mdx"] = work.Run("infer d.json").Output;
        work["p.md"] = work.Run("render t.mdx d.json").Output.Replace("Stone.", "Stone.\n\n## Deck\n\nOak.");

        var outcome = work.Run("sync t.mdx d.json p.md --write");

        Assert.True(outcome.Code == 0, outcome.Output + outcome.Error);
        Assert.Equal("""{"name":"Pier","body":"Old.\n\n## Hull\n\nStone.\n\n## Deck\n\nOak.","tags":["lit"]}""", work["d.json"]);
    }

    [Theory]
    [InlineData("""{"body":"Old.\n\n## Tags\n\n- x","tags":["lit"]}""", true)]
    [InlineData("""{"jobs":[{"name":"Paint","body":"Soon.\n\n### Dredge"}]}""", true)]
    [InlineData("""{"jobs":[{"name":"Paint","body":"Soon.\n\n##### Colour"}]}""", false)]
    public void A_text_is_quoted_only_if_its_headings_could_pass_for_the_templates(string data, bool isQuoted)
    {
        work["d.json"] = data;

        Assert.Equal(isQuoted, work.Run("infer d.json").Output.Split('\n').Any(line => line.TrimStart().StartsWith('>')));
    }
}
