namespace MdTemplates.Cli.Tests.Commands;

public sealed class CompletionCommandTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("bash", "complete -o default -F _mdt mdt")]
    [InlineData("zsh", "compdef _mdt mdt")]
    [InlineData("fish", "complete --command mdt")]
    [InlineData("powershell", "Register-ArgumentCompleter -Native -CommandName mdt")]
    public void Each_shell_has_a_script_that_asks_the_tool(string shell, string registration)
    {
        var script = work.Run($"completion {shell}");

        Assert.Equal((0, ""), (script.Code, script.Error));
        Assert.Contains(registration, script.Output);
        Assert.Contains("mdt suggest ", script.Output);
    }

    [Fact]
    public void An_unknown_shell_is_an_error_that_names_the_known_ones()
    {
        var outcome = work.Run("completion csh");

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains("powershell", outcome.Error);
    }

    [Theory]
    [InlineData("mdt s", "serve status sync")]
    [InlineData("./tools/mdt  ren", "render")]
    [InlineData("mdt --v", "--version")]
    [InlineData("mdt sync --w", "--watch --write")]
    [InlineData("mdt sync \"my page.mdx\" --write --par", "--partial")]
    [InlineData("mdt render --he", "--help")]
    [InlineData("mdt render --syntax ", "mdx scriban")]
    [InlineData("mdt parse answer.md --as o", "object outline")]
    [InlineData("mdt completion ", "bash fish powershell zsh")]
    public void Commands_options_and_fixed_values_are_suggested(string typed, string expected) =>
        Assert.Equal(expected.Split(' '), work.Run(["suggest", typed]).Lines);

    [Theory]
    [InlineData("mdt sync ")]
    [InlineData("mdt sync rel")]
    [InlineData("mdt sync /")]
    [InlineData("mdt sync --write ")]
    [InlineData("mdt sync --base ")]
    [InlineData("mdt render --syntax mdx ")]
    [InlineData("mdt render \"my pa")]
    [InlineData("")]
    public void File_names_are_left_to_the_shell(string typed) =>
        Assert.Equal(new Outcome(0, "", ""), work.Run(["suggest", typed]));
}
