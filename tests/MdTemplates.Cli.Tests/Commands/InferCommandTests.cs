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
}
