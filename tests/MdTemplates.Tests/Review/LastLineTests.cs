using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Review;

public class LastLineTests
{
    [Theory]
    [InlineData("It hangs on large reports.\nSag Bescheid, wenn noch etwas fehlt!", "It hangs on large reports.", ResultStatus.Review)]
    [InlineData("It stalls on large reports.\nLet me know if you need more.", "It stalls on large reports.", ResultStatus.Review)]
    [InlineData("It hangs on\nvery large reports.", "It hangs on\nvery large reports.", ResultStatus.Clean)]
    public void A_models_new_last_line_is_held_without_a_blank_line_too(string reply, string stored, ResultStatus status)
    {
        var result = MarkdownTemplate.Parse("# Ticket\n\n{details}\n")
            .Sync(JsonNode.Parse("""{"details":"It hangs on large reports."}"""), $"# Ticket\n\n{reply}\n", new SyncOptions { EditedBy = EditedBy.Model });

        Assert.Equal((status, stored), (result.Status, (string)result.Data["details"]));
    }
}
