using System.Text;
using MdTemplates.Cli.Tests.Projects;

namespace MdTemplates.Cli.Tests.Asking;

public class InteractiveTests
{
    private const string Data = """{"price": 31, "text": "First bit here.\n\nKept.\n\nSecond bit there."}""";

    [Theory]
    [InlineData("e 30 y y", """{"price": 30, "text": "First part here.\n\nKept.\n\nSecond part there."}""")]
    [InlineData("n s y n y", """{"price": 31, "text": "First part here.\n\nKept.\n\nSecond bit there."}""")]
    [InlineData("e 30 u what n a y", """{"price": 31, "text": "First part here.\n\nKept.\n\nSecond part there."}""")]
    [InlineData("e lots e 29 n y", """{"price": 29, "text": "First bit here.\n\nKept.\n\nSecond bit there."}""")]
    public void The_answers_decide_what_is_saved(string answers, string saved)
    {
        using var work = Edited(answers);
        var page = work["p.md"];

        var outcome = work.Run("sync t.mdx d.json p.md --interactive");

        Assert.True(outcome.Code == 0, outcome.ToString());
        Assert.Equal((saved, page), (work["d.json"], work["p.md"]));
    }

    [Theory]
    [InlineData("n y n")]
    [InlineData("n y")]
    [InlineData("n q")]
    [InlineData("e")]
    public void Nothing_is_saved_without_a_last_yes(string answers)
    {
        using var work = Edited(answers);

        Assert.Equal(1, work.Run("sync t.mdx d.json p.md -i").Code);
        Assert.Equal(Data, work["d.json"]);
    }

    [Fact]
    public void In_a_project_each_document_is_saved_or_left()
    {
        using var site = new Site().Synced();
        site.Edit("docs/a.md", "North", "West");
        site["data/a.yaml"] = site["data/a.yaml"].Replace("North", "East");
        site.Edit("docs/b.md", "South", "Up");
        site.Work.Input = Lines("n y d");

        var outcome = site.Run("sync -i");

        Assert.Equal(1, outcome.Code);
        Assert.Contains("1 saved, 1 left", outcome.Output);
        Assert.Contains("Owner: East", site["docs/a.md"]);
        Assert.Contains("Owner: Up", site["docs/b.md"]);
        Assert.Contains("owner: South", site["data/b.yaml"]);
    }

    [Theory]
    [InlineData("sync t.mdx d.json p.md -i --json")]
    [InlineData("sync t.mdx d.json - -i")]
    [InlineData("sync -i --watch")]
    public void Flags_that_cannot_be_honoured_are_refused(string line)
    {
        using var work = Edited("");

        Assert.Contains("MDT401", work.Run(line).Error);
    }

    private static byte[] Lines(string answers) => Encoding.UTF8.GetBytes(answers.Replace(' ', '\n') + "\n");

    private static Workspace Edited(string answers) => new()
    {
        ["t.mdx"] = "Price: {price}\n\n## Notes\n\n{text}\n",
        ["d.json"] = Data,
        ["p.md"] = "Price: thirty\n\n## Notes\n\nFirst part here.\n\nKept.\n\nSecond part there.\n",
        Input = Lines(answers),
    };
}
