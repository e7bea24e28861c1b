using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Review;

public class DeletedComputedTests
{
    [Theory]
    [InlineData("## {readonly(a)}", "MDT217")]
    [InlineData("{readonly(n > 1) ? <>## {readonly(a)}</> : <>### {readonly(a)}</>}", "MDT217")]
    [InlineData("## {n * 2}", "MDT207")]
    public void Deleting_a_block_of_computed_text_is_reported(string block, string code)
    {
        var result = MarkdownTemplate.Parse(block + "\n\n## Notes\n\n{b}\n").Sync(JsonNode.Parse("""{"a":"Aa","b":"Bb","n":2}""")!, "## Notes\n\nBb\n");

        Assert.Equal(ResultStatus.Review, result.Status);
        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == code);
    }
}
