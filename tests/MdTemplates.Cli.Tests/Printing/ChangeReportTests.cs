using System.Text.Json.Nodes;

namespace MdTemplates.Cli.Tests.Printing;

public sealed class ChangeReportTests : IDisposable
{
    private readonly Workspace work = new() { ["t.mdx"] = "{body}\n" };

    public void Dispose() => work.Dispose();

    [Fact]
    public void A_change_has_a_path_a_place_a_word_diff_and_its_evidence() => Assert.Matches(
        @"\Abody  modified  page\.md:1:\d+\n  Charts of the \[-North-\]\{\+Baltic\+\} Sea\n  confidence [\d.]+: .+\n\n",
        Report("Charts of the North Sea", "Charts of the Baltic Sea"));

    [Fact]
    public void Long_unchanged_stretches_are_left_out()
    {
        var calm = string.Join(' ', Enumerable.Repeat("calm water", 100));

        Assert.Contains(
            "\n  […] water calm water calm water calm water [-ebb-]{+flood+} calm water calm water calm water calm […]\n",
            Report($"{calm} ebb {calm}", $"{calm} flood {calm}"));
    }

    [Fact]
    public void A_new_line_break_is_visible() =>
        Assert.Contains("  High tide.[- -]{+↵\n  ↵\n  +}Low tide.\n", Report("High tide. Low tide.", "High tide.\n\nLow tide."));

    [Theory]
    [InlineData(true, "TERM", "xterm", true)]
    [InlineData(true, "NO_COLOR", "", true)]
    [InlineData(true, "NO_COLOR", "1", false)]
    [InlineData(true, "TERM", "dumb", false)]
    [InlineData(false, "TERM", "xterm", false)]
    public void Colour_is_for_terminals_that_want_it(bool terminal, string variable, string value, bool coloured)
    {
        work.IsTerminal = terminal;
        work.Variables[variable] = value;

        var report = Report("Charts of the North Sea", "Charts of the Baltic Sea");

        Assert.Contains(coloured ? "\e[31;9mNorth\e[0m\e[32;4mBaltic\e[0m" : "[-North-]{+Baltic+}", report);
        Assert.Equal(coloured, report.Contains('\e'));
    }

    [Fact]
    public void Control_characters_are_spelled_out()
    {
        var report = Report("Charts \e[2J of the North Sea", "Charts \e[2J of the \u202E\u009B\a Sea");

        Assert.Contains(@"Charts \u001b[2J of the [-North-]{+\u202e\u009b\u0007+} Sea", report);
        Assert.DoesNotContain(report, each => each is '\e' or '\u202E' or '\u009B' or '\a');
    }

    private string Report(string old, string edited)
    {
        work["d.json"] = new JsonObject { ["body"] = old }.ToJsonString();
        work["page.md"] = edited + "\n";
        return work.Run("sync t.mdx d.json page.md").Output;
    }
}
