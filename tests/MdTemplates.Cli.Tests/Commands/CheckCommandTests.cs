namespace MdTemplates.Cli.Tests.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void A_sound_template_is_clean()
    {
        work["t.mdx"] = "# {title}\n";

        Assert.Equal(new Outcome(0, "t.mdx: no warnings.\n", ""), work.Run("check t.mdx"));
    }

    [Fact]
    public void Each_error_has_its_file_and_place()
    {
        work["t.mdx"] = "# {title +}\n\n{body +}\n";

        var check = work.Run("check t.mdx");

        Assert.Equal((2, ""), (check.Code, check.Output));
        Assert.Matches(@"\At\.mdx:1:\d+: error MDT\d+: .+\nt\.mdx:3:\d+: error MDT\d+: .+\n\z", check.Error);
    }
}
