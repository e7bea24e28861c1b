using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Typing;

public class DataJsonTests
{
    [Theory]
    [InlineData("Key: {key}\n\n{opens && <>Opens: {opens}</>}\n\nGrade: {grade}\n")]
    [InlineData("Key: {{ key }}\n\n{{ if opens }}Opens: {{ opens }}{{ end }}\n\nGrade: {{ grade }}\n")]
    public void A_node_made_from_a_date_a_GUID_or_a_character_is_its_text(string text)
    {
        var template = new Page(text).Template;
        var data = new JsonObject { ["key"] = Guid.Empty, ["opens"] = new DateTime(2030, 1, 2), ["grade"] = 'A' };

        var page = template.Render(data);

        Assert.Equal($"Key: {Guid.Empty}\n\nOpens: 2030-01-02T00:00:00\n\nGrade: A\n", page);
        template.Sync<JsonNode>(data, page.Replace("01-02", "01-03")).IsClean($$"""{"key":"{{Guid.Empty}}","opens":"2030-01-03T00:00:00","grade":"A"}""");
    }

    [Fact]
    public void A_node_made_from_an_object_has_its_members()
    {
        var template = MarkdownTemplate.Parse("# {hall.Name}\n\n{tags.join(', ')}\n");
        var data = new JsonObject { ["hall"] = JsonValue.Create(new { Name = "North" }), ["tags"] = JsonValue.Create(new[] { "lit", "dry" }) };

        Assert.Equal("# North\n\nlit, dry\n", template.Render(data));
    }
}
