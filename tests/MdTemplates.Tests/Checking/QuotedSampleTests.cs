using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Checking;

public class QuotedSampleTests
{
    [Theory]
    [InlineData("Kayak: Nord")]
    [InlineData("Sea kayak: \"Nord\" 17")]
    public void A_value_that_front_matter_must_quote_reads_back(string name) =>
        Assert.Empty(MarkdownTemplate.Parse("---\ntitle: {name}\n---\n\nText\n").Check(new JsonObject { ["name"] = name }).Diagnostics);
}
