using System.Text;
using System.Text.RegularExpressions;

namespace MdTemplates.Cli.Tests;

public class ManualTests
{
    /// <summary>A fence with a title is that file, a diff with a title edits it, and a console fence is run.</summary>
    [Theory]
    [InlineData("tutorial.md")]
    [InlineData("cms.md")]
    [InlineData("model-edits.md")]
    [InlineData("schema-docs.md")]
    public void A_guide_works_from_start_to_end(string guide)
    {
        using var work = new Workspace();
        var commands = 0;
        foreach (Match fence in Regex.Matches(Page(guide), "(?ms)^```(\\w+)(?: title=\"(.*?)\")?\n(.*?)^```$"))
        {
            var (language, file, body) = (fence.Groups[1].Value, fence.Groups[2].Value, fence.Groups[3].Value);
            if (language == "console")
            {
                var lines = body.Split('\n').Where(line => line.StartsWith("$ ", StringComparison.Ordinal)).ToList();
                Assert.Equal(body, string.Concat(lines.Select(line => $"{line}\n{Run(line, work)}")));
                commands += lines.Count;
            }
            else if (file.Length > 0)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(work.PathOf(file))!);
                work[file] = language == "diff" ? Patched(work[file], body) : body;
            }
        }

        Assert.True(commands > 1);
    }

    [Fact]
    public void Every_code_is_explained()
    {
        using var work = new Workspace();
        var codes = Regex.Matches(Page("diagnostics.md"), @"(?m)^\| (MDT\d+) \|").Select(row => row.Groups[1].Value).ToList();

        Assert.Contains("MDT309", codes);
        Assert.Equal(codes.Distinct(), codes);
        Assert.All(codes, code => Assert.Matches($@"^{code} \(.+\)\n\n.+: .", work.Run($"explain {code}").Output));
    }

    [Theory]
    [InlineData("MDT201")]
    [InlineData("mdt201")]
    [InlineData("201")]
    public void An_explanation_has_the_cause_and_the_remedy(string code)
    {
        using var work = new Workspace();

        Assert.StartsWith(
            "MDT201 (Documents)\n\nCause: Text that belongs to no slot.\nWhat to do: Move it into a field, or delete it.\n",
                work.Run($"explain {code}").Output);
    }

    [Fact]
    public void An_unknown_code_is_an_error()
    {
        using var work = new Workspace();

        Assert.Equal(
            Outcome.Failure("mdt: error MDT401: No message has the code 'MDT999'. Run 'mdt explain --help' for the usage."), work.Run("explain MDT999"));
    }

    private static string Page(string name) => File.ReadAllText(Path.Join(AppContext.BaseDirectory, "manual", name)).ReplaceLineEndings("\n");

    private static string Patched(string text, string diff)
    {
        foreach (Match hunk in Regex.Matches(diff, @"(?m)((?:^-.*\n)+)((?:^\+.*\n)*)"))
        {
            var old = Regex.Replace(hunk.Groups[1].Value, "(?m)^-", "");
            Assert.Contains(old, text);
            text = text.Replace(old, Regex.Replace(hunk.Groups[2].Value, @"(?m)^\+", ""));
        }

        return text;
    }

    // One stream takes both outputs, in the order that a terminal shows.
    private static string Run(string line, Workspace work)
    {
        var words = line.Replace("'", "").Split(' ');
        if (words[1] == "cat")
            return work[words[2]];

        using var screen = new MemoryStream();
        Assert.Equal("mdt", words[1]);
        Tool.Run(words[2..], new ToolConsole(Stream.Null, screen, screen) { Folder = work.Folder });
        return Encoding.UTF8.GetString(screen.ToArray());
    }
}
