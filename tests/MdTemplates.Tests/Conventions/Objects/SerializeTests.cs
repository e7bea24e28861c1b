using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Conventions;
using MdTemplates.Conventions.Objects;

namespace MdTemplates.Tests.Conventions.Objects;

public sealed class SerializeTests
{
    [Theory]
    [InlineData("""{"name":"Buoy","plural":"Buoys","description":"Marks a channel.","unitPrice":40}""", "# Buoy (Buoys)\n\nMarks a channel.\n\n**Unit price:** 40\n")]
    [InlineData("""{"hull":{"material":"steel","notes":"One.\n\nTwo."}}""", "## Hull\n\n**Material:** steel\n\n### Notes\n\nOne.\n\nTwo.\n")]
    [InlineData("""{"tags":["red","lit"]}""", "## Tags\n\n- red\n- lit\n")]
    [InlineData("""{"lamps":[{"id":"a","lit":true},{"id":"b","lit":false}]}""", "## Lamps\n\n| Id | Lit |\n|---|---|\n| a | true |\n| b | false |\n")]
    [InlineData("""{"jobs":[{"name":"Paint","description":"Yearly.","tools":["brush"]},{"name":"Moor","hours":2}]}""",
        "## Jobs\n\n### Paint\n\nYearly.\n\n#### Tools\n\n- brush\n\n### Moor\n\n**Hours:** 2\n")]
    [InlineData("""{"body":"# Inner\n\nText."}""", "## Body\n\n> # Inner\n>\n> Text.\n")]
    [InlineData("""{"a":"","b":null,"c":false,"d":[],"e":{}}""", "**A:** \n\n**B:** _null_\n\n**C:** false\n\n## D\n\n## E\n")]
    [InlineData("""{"user_id":1,"userId":2,"":3,"{x}":4}""", "**`user_id`:** 1\n\n**`userId`:** 2\n\n**`\"\"`:** 3\n\n**`{x}`:** 4\n")]
    [InlineData("""{"data":1,"length":2,"class":3}""", "**Data:** 1\n\n**Length:** 2\n\n**Class:** 3\n")]
    [InlineData("[3,5]", "- 3\n- 5\n")]
    [InlineData("""[1,{"a":2},["b"]]""", "1. 1\n2. - **A:** 2\n3. _item_\n\n   - b\n")]
    [InlineData("\"Ebb\"", "Ebb\n")]
    [InlineData("1.10", "1.10\n")]
    [InlineData("null", "_null_\n")]
    public void Data_is_laid_out_by_its_shape(string json, string page)
    {
        var data = Page.Json(json);
        var template = MarkdownTemplate.Parse(MarkdownSerializer.InferTemplate(data));

        Assert.Equal(Tidy(page), Tidy(MarkdownSerializer.Serialize(data)));
        Assert.Empty(template.Diagnostics);
        Assert.Empty(template.Check().Ambiguities.Select(found => found.ToString()));
        MarkdownSerializer.Sync(data, page).IsClean(json);
    }

    [Theory]
    [InlineData(80, "**Note:** ")]
    [InlineData(81, "## Note\n\n")]
    public void A_long_text_gets_a_heading(int length, string start) =>
        Assert.StartsWith(start, MarkdownSerializer.Serialize(new { Note = new string('x', length) }));

    [Fact]
    public void Past_the_heading_depth_objects_are_nested_lists() => Assert.Equal(
        "## A\n\n- **B:**\n\n  - **C:** 1\n",
        MarkdownSerializer.Serialize(Page.Json("""{"a":{"b":{"c":1}}}"""), new() { MaxHeadingDepth = 2 }));

    [Fact]
    public void Too_many_columns_make_sections() => Assert.Equal(
        "## Skiff\n\n**Oars:** 2\n",
        MarkdownSerializer.Serialize(new[] { new { Name = "Skiff", Oars = 2 } }, new() { MaxTableColumns = 1 }));

    [Fact]
    public void Layouts_override_the_conventions_both_ways()
    {
        var data = Page.Json("""{"kinds":["a","b"],"parts":[{"sku":"x","cost":1,"size":2}],"jobs":[{"code":"J","hours":3}]}""");
        var options = new MarkdownSerializerOptions
        {
            Layouts = new Dictionary<string, MemberLayout>
            {
                ["kinds"] = new() { Style = LayoutStyle.Inline, Label = "Is a" },
                ["parts"] = new() { Style = LayoutStyle.Table, Columns = ["size", "sku"] },
                ["jobs"] = new() { Style = LayoutStyle.Sections, TitleKey = "code" },
            },
        };

        var page = MarkdownSerializer.Serialize(data, options);

        Assert.Equal("**Is a:** a, b\n\n## Parts\n\n| Size | Sku |\n|---|---|\n| 2 | x |\n\n## Jobs\n\n### J\n\n**Hours:** 3\n", page);
        MarkdownSerializer.Deserialize(page, options).IsClean("""{"kinds":["a","b"],"parts":[{"size":2,"sku":"x"}],"jobs":[{"code":"J","hours":3}]}""");
        MarkdownSerializer.Sync(data, page.Replace("| 2 |", "| 4 |"), options).IsClean(data.ToJsonString().Replace("\"size\":2", "\"size\":4"));
    }

    [Fact]
    public void A_sync_names_its_changes_and_fills_an_empty_list()
    {
        var result = MarkdownSerializer.Sync(Page.Json("""{"name":"Pier","crew":{"size":4},"tags":[]}"""), "# Pier\n\n## Crew\n\n**Size:** 6\n\n## Tags\n\n- new\n");

        result.IsClean("""{"name":"Pier","crew":{"size":6},"tags":["new"]}""");
        Assert.Equal(["crew.size", "tags[0]"], result.Changes.Select(change => change.Path));
    }

    [Fact]
    public void A_sync_with_a_base_uses_the_template_of_the_base() =>
        MarkdownSerializer.Sync(Page.Json("""{"a":1,"b":2}"""), "**A:** 5\n", syncOptions: new() { Base = Page.Json("""{"a":1}""") }).IsClean("""{"a":5,"b":2}""");

    [Theory]
    [InlineData("**Port:** Oban\n\n**Berth:** 4\n")]
    [InlineData("**Port:** Oban\n\n## Berth\n\nFour.\n")]
    public void A_sync_reports_a_key_that_the_data_lacks(string page) =>
        Assert.Throws<DocumentException>(() => MarkdownSerializer.Sync(Page.Json("""{"port":"Oban"}"""), page, new() { Strict = true }));

    [Fact]
    public void A_key_that_no_template_can_name_is_an_error() => Assert.Equal(
        "MDT504",
        Assert.Throws<TemplateException>(() => MarkdownSerializer.Serialize(Page.Json("""{"data":1,"props":2,"a b":3}"""))).Diagnostics[0].Code);

    [Fact]
    public void A_heading_depth_out_of_range_is_refused() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => MarkdownSerializer.Serialize(1, new() { MaxHeadingDepth = 7 }));

    [Fact]
    public void Only_so_many_templates_are_kept()
    {
        for (var i = 0; i <= InferredTemplates.MostKept; i++)
        {
            MarkdownSerializer.Serialize(new JsonObject { [$"k{i}"] = i });
        }

        Assert.InRange(InferredTemplates.Count, 0, InferredTemplates.MostKept);
    }

    private static string Tidy(string page) => Regex.Replace(page.Replace(" \n", "\n"), "\n{3,}", "\n\n").TrimEnd();
}
