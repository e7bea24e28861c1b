using System.Text.RegularExpressions;

namespace MdTemplates.Cli.Tests;

public sealed class ToolTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("render")]
    [InlineData("extract")]
    [InlineData("sync")]
    [InlineData("check")]
    [InlineData("batch")]
    [InlineData("mcp")]
    public void Help_shows_an_example_of_each_command(string command)
    {
        foreach (var help in new[] { work.Run(""), work.Run("--help"), work.Run($"{command} --help") })
        {
            Assert.Equal((0, ""), (help.Code, help.Error));
            Assert.Contains($"mdt {command}", help.Output.Split("Examples:")[1]);
        }
    }

    [Theory]
    [InlineData("snyc", "Unknown command 'snyc'. Run 'mdt --help' for the usage.")]
    [InlineData("sync t.mdx d.json", "DOCUMENT is missing. Run 'mdt sync --help' for the usage.")]
    [InlineData("render t.mdx --jsn", "Unknown option '--jsn'. Write a file of that name as './--jsn'. Run 'mdt render --help' for the usage.")]
    [InlineData("check t.mdx --syntax jinja", "--syntax is 'jinja'; expected mdx or scriban. Run 'mdt check --help' for the usage.")]
    [InlineData("sync t d p --min-confidence 90", "--min-confidence is '90'; expected a number from 0 to 1, such as 0.9. Run 'mdt sync --help' for the usage.")]
    [InlineData("sync t d p --min-confidence NaN", "--min-confidence is 'NaN'; expected a number from 0 to 1, such as 0.9. Run 'mdt sync --help' for the usage.")]
    [InlineData("\e[2J", @"Unknown command '\u001b[2J'. Run 'mdt --help' for the usage.")]
    public void A_bad_command_line_is_an_error(string line, string message) =>
        Assert.Equal(Outcome.Failure($"mdt: error MDT401: {message}"), work.Run(line));

    [Theory]
    [InlineData("render - -", "TEMPLATE and DATA")]
    [InlineData("extract - -", "TEMPLATE and DOCUMENT")]
    [InlineData("sync t.mdx d.json - --base -", "DOCUMENT and --base")]
    public void Standard_input_serves_one_argument(string line, string roles) => Assert.Equal(
        Outcome.Failure($"mdt: error MDT409: '-' is given for both {roles}, but standard input can be read only once. Name a file for one of them."),
        work.Run(line));

    [Fact]
    public void A_name_that_starts_with_an_at_sign_is_a_file()
    {
        work["@post.mdx"] = "# {title}\n";

        Assert.Equal("@post.mdx: 1 slot, no warnings.", work.Run("check @post.mdx").Lines[^1]);
    }

    [Fact]
    public void An_unforeseen_exception_is_one_line_with_no_stack_trace()
    {
        using MemoryStream closed = new(), error = new();
        closed.Close();

        Assert.Equal(2, Tool.Run(["check", "-"], new ToolConsole(closed, Stream.Null, error)));
        Assert.Matches(@"\Amdt: error MDT429: mdt failed with ObjectDisposedException: .*\n\z", System.Text.Encoding.UTF8.GetString(error.ToArray()));
    }

    [Fact]
    public void The_README_shows_what_the_quick_start_prints()
    {
        foreach (var file in Directory.GetFiles(Path.Join(AppContext.BaseDirectory, "quick-start")))
            File.Copy(file, work.PathOf(Path.GetFileName(file)));

        var shown = Regex.Match(File.ReadAllText(Path.Join(AppContext.BaseDirectory, "manual", "README.md")), "^summary  [^`]*", RegexOptions.Multiline);

        var printed = work.Run("sync release.mdx release.json release.md").Lines;
        Assert.Equal(shown.Value.TrimEnd().Split('\n'), printed[..^2].Where(line => !line.StartsWith("  confidence", StringComparison.Ordinal)));
    }
}
