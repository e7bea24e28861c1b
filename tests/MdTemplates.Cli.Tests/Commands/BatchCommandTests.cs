using System.Text;

namespace MdTemplates.Cli.Tests.Commands;

public class BatchCommandTests
{
    private const string Request = """{"op":"render","template":"Hello"}""";

    [Fact]
    public void The_longest_line_can_be_set()
    {
        using var work = new Workspace { Input = Encoding.UTF8.GetBytes($"{Request} \n{Request}\n") };

        var answers = work.Run($"batch --max-line-bytes {Request.Length}").Lines;

        Assert.Matches($"MDT416.*limit of {Request.Length} bytes.*--max-line-bytes", answers[0]);
        Assert.Equal("""{"id":null,"markdown":"Hello"}""", answers[1]);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("2000000000")]
    [InlineData("long")]
    public void A_limit_that_cannot_be_used_is_a_usage_error(string limit)
    {
        using var work = new Workspace();

        Assert.Contains("MDT401", work.Run($"batch --max-line-bytes {limit}").Error);
    }
}
