using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Binding;

public class TimeZoneTests
{
    [Fact]
    public void A_time_that_is_shown_in_another_zone_is_not_stored()
    {
        // No machine's zone has this offset.
        var data = JsonNode.Parse("""{"due":"2031-05-16T14:30:00+02:10"}""");
        var template = MarkdownTemplate.Parse("Due {{ date.parse due | date.to_string '%F %R' }}\n", new TemplateOptions { Syntax = TemplateSyntax.Scriban });

        var result = template.Sync(data, template.Render(data).Replace("2031", "2032"));

        Assert.Equal((ResultStatus.Review, data.ToJsonString()), (result.Status, result.Data.ToJsonString()));
    }
}
