namespace MdTemplates.Tests.Components;

/// <summary>What docs/from-mdxld.md says of the templates of @mdxld/extract.</summary>
public class MdxldTemplateTests
{
    [Theory]
    [InlineData("# {data.pier.name}\n\n## Use\n{data.use}", "# North\n\n## Use\nBoats.", """{"data":{"pier":{"name":"North"},"use":"Boats."}}""")]
    [InlineData("{lit ? \"Lit\" : \"Dark\"}", "Lit", """{"lit":true}""")]
    [InlineData("{boats.map(b => b.name).join(\", \")}", "Tern, Gull", """{"boats":[{"name":"Tern"},{"name":"Gull"}]}""")]
    [InlineData("## Boats\n<Boats moored={true} />", "## Boats\n| name |\n|---|\n| Tern |", """{"boats":[{"moored":true,"name":"Tern"}]}""")]
    [InlineData("<Boats columns={['name']} />", "_No items_", """{"boats":[]}""")]
    [InlineData("<Boats format=\"list\" />", "- Tern", """{"boats":[{"name":"Tern"}]}""")]
    public void These_work_unchanged(string template, string markdown, string data) => new Page(template).Template.Extract(markdown).IsClean(data);

    [Theory]
    [InlineData("<Boats format=\"list\" />", "<Boats format=\"list\" empty=\"_No items_\" />", "_No items_", """{"boats":[]}""")]
    [InlineData("{crew.first-name}", "{crew['first-name']}", "Ann", """{"crew":{"first-name":"Ann"}}""")]
    [InlineData("{formatDate(day)}", "{formatDate(day, 'd MMMM yyyy')}", "6 May 2031", """{"day":"2031-05-06"}""")]
    [InlineData("<Boats /> Moored.", "<Boats />\n\nMoored.", "| a |\n|-|\n| x |\n\nMoored.", """{"boats":[{"a":"x"}]}""")]
    public void These_work_after_a_change(string before, string after, string markdown, string data)
    {
        Assert.Equal(ResultStatus.Review, new Page(before).Template.Extract(markdown).Status);
        new Page(after).Template.Extract(markdown).IsClean(data);
    }
}
