using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Tests.Projects;

public sealed class AnnotationTests : IDisposable
{
    private const string Check = "sync --check --format github";

    private readonly Site site = new Site().Synced();

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_project_in_step_has_no_annotations() => Assert.Equal(new Outcome(0, "2 documents: 2 up to date.\n", ""), site.Run(Check));

    [Theory]
    [InlineData(Check, 1, "error")]
    [InlineData("status --format github", 0, "warning")]
    public void A_stale_document_and_its_change_are_marked(string line, int code, string level)
    {
        site.Edit("docs/a.md", "North", "West");

        Assert.Equal(
            new Outcome(code, $$"""
                ::{{level}} file=docs/a.md,title=Stale::docs/a.md  document changed: would update data/a.yaml
                ::notice file=docs/a.md,line=3,col=8,title=owner modified::[-North-]{+West+}
                2 documents: 1 up to date, 1 stale. Run 'mdt sync --write' to save.

                """, ""),
            site.Run(line));
    }

    [Fact]
    public void A_held_change_is_an_error_at_its_line()
    {
        site.Edit("docs/a.md", "North", "West");
        site.Edit("data/a.yaml", "North", "East");

        var outcome = site.Run(Check);

        Assert.Equal((1, ""), (outcome.Code, outcome.Error));
        Assert.StartsWith("::error file=docs/a.md,title=Needs review::", outcome.Lines[0]);
        Assert.Matches("""^::error file=docs/a.md,line=3,col=8,title=owner modified%2C held \(MDT\d+\)::base: +"North"%0Adata: +"East"%0A""", outcome.Lines[1]);
    }

    [Theory]
    [InlineData("data/a.yaml", "name: [\n")]
    [InlineData("mdt.yaml", "version: 1\nunknown: 2\n")]
    [InlineData("t.mdx", "# {name\n")]
    public void A_fault_is_marked_in_its_file(string file, string text)
    {
        site[file] = text;

        var outcome = site.Run(Check);

        Assert.Equal((2, ""), (outcome.Code, outcome.Error));
        Assert.Contains(outcome.Lines, line => line.StartsWith($"::error file={file},line=", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(".git/HEAD")]
    [InlineData(".git")]
    public void Paths_start_at_the_repository(string git)
    {
        using var outer = new Site();
        outer[$"clone/{git}"] = "";
        Assert.Equal(0, outer.Run("init clone/handbook").Code);
        outer["clone/handbook/mdt.yaml"] = "version: 1\nunknown: 2\n";

        Assert.StartsWith("::error file=handbook/mdt.yaml,line=", outer.Run($"{Check} --project clone/handbook").Output);
    }

    [Fact]
    public void Commands_in_a_page_stay_text()
    {
        site.Edit("docs/a.md", "North", "##[error]one\n::error::two");

        var outcome = site.Run(Check);

        Assert.Equal("", outcome.Error);
        Assert.Contains("two", outcome.Output);
        Assert.All(
            outcome.Lines.Where(line => line.Contains("one", StringComparison.Ordinal) || line.Contains("two", StringComparison.Ordinal)),
            line => Assert.Matches("^::(error|warning|notice) file=docs/a.md,", line));
    }

    [Fact]
    public void Each_text_is_escaped() => Assert.Equal(
        "::warning file=a%2Cline=9%3A%3A%250A.md,title=b%0A%2C%3A::100%25%0A::error::c\\r\\u001b\n",
        Annotation.Of(DiagnosticSeverity.Warning, "a,line=9::%0A.md", default, "b\n,:", "100%\r\n::error::c\r\e"));

    [Theory]
    [InlineData("sync --format xml", "--format is 'xml'; expected text or github.")]
    [InlineData("sync --format github --json", "--format cannot go with --json.")]
    [InlineData("sync --format github -i", "--format cannot go with --interactive.")]
    [InlineData("sync t d p --format github", "--format is for a project, and takes no TEMPLATE, DATA or DOCUMENT.")]
    public void A_format_that_cannot_be_used_is_refused(string line, string message) =>
        Assert.Equal(Outcome.Failure($"mdt: error MDT401: {message} Run 'mdt sync --help' for the usage."), site.Run(line));
}
