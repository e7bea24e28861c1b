using MdTemplates.Components;
using MdTemplates.Syntax.Mdx;

namespace MdTemplates.Tests.Components;

public class EntityComponentTests
{
    private const string Posts = """{"team":"web","posts":[{"$id":"a","name":"Launch","team":"web","words":5},{"$id":"b","name":"Outage","team":"ops","words":9}]}""";

    [Theory]
    [InlineData("Post", "Post", "posts")]
    [InlineData("Posts", "Post", "posts")]
    [InlineData("Categories", "Category", "categories")]
    [InlineData("People", "Person", "people")]
    [InlineData("SalesPerson", "SalesPerson", "salesPeople")]
    [InlineData("Status", "Status", "statuses")]
    [InlineData("FAQs", "FAQ", "faqs")]
    public void A_name_gives_a_type_and_a_list(string name, string type, string field)
    {
        var catalog = new ComponentCatalog([]);

        MdxParser.Parse($"<{name} />", catalog, []);

        Assert.Equal([(type, field)], catalog.Entities.Select(use => (use.Type, use.Field.ToString())));
    }

    [Theory]
    [InlineData("<Posts team={team} />", "| name | words |\n|---|---|\n| Launch | 5 |")]
    [InlineData("{{ Post limit: 1 linkPattern: '/p/{$id}' }}", "| name | team | words |\n|---|---|---|\n| [Launch](/p/a) | web | 5 |")]
    [InlineData("<Posts format=\"cards\" limit={1} linkPattern=\"/p/{$id}\" />", "### [Launch](/p/a)\n\n- **team:** web\n- **words:** 5")]
    [InlineData("{{ Posts format: 'cards' columns: ['words'] }}", "### Launch\n\n- **words:** 5\n\n### Outage\n\n- **words:** 9")]
    [InlineData("> <Posts format=\"cards\" limit={1} />", "> ### Launch\n>\n> - **team:** web\n> - **words:** 5")]
    public void Each_format_renders_and_takes_an_edit(string template, string markdown)
    {
        var page = new Page(template, Posts);

        Assert.Equal(markdown, page.Markdown.Replace("> \n", ">\n"));
        page.Edit("5", "6").IsClean(Posts.Replace("5", "6"));
    }

    [Theory]
    [InlineData("<Posts team={team} />", "| name | words |\n|-|-|\n| Launch | 5 |\n| Redesign | 2 |")]
    [InlineData("{{ Posts team: team format: 'cards' }}", "### Launch\n\n- **words:** 5\n\n### Redesign\n\n- **words:** 2")]
    public void A_new_item_gets_the_value_that_the_filter_names(string template, string edited) => new Page(template, Posts).Sync(edited).IsClean(
        """{"team":"web","posts":[{"$id":"a","name":"Launch","team":"web","words":5},{"$id":"b","name":"Outage","team":"ops","words":9},{"name":"Redesign","team":"web","words":2}]}""");

    [Fact]
    public void A_filters_value_may_come_from_the_document() =>
        new Page("# {team}\n\n<Posts team={team} format=\"cards\" />").Template.Extract("# web\n\n### Launch\n\n- **words:** 5")
            .IsClean("""{"team":"web","posts":[{"team":"web","name":"Launch","words":"5"}]}""");

    [Theory]
    [InlineData("<Posts team={team}></Posts>", "")]
    [InlineData("<Posts team={team}>\n</Posts>", "")]
    [InlineData("<Posts team={team}>\n  Latest from {team}: <Tags />\n</Posts>", "MDT173")]
    [InlineData("{{ wrap Posts team: team }}Latest{{ end }}", "MDT173")]
    public void The_list_takes_the_place_of_children(string template, string warning)
    {
        var page = new Page(template, Posts);

        Assert.Equal(new Page("<Posts team={team} />", Posts).Markdown, page.Markdown);
        Assert.Equal(warning, string.Concat(page.Template.Diagnostics.Select(found => found.Code)));
        page.Edit("5", "6").IsClean(Posts.Replace("5", "6"));
    }

    [Fact]
    public void A_singular_name_with_children_is_a_missing_wrapper() =>
        Assert.Equal("MDT116", Assert.Throws<TemplateException>(() => new Page("<Note>Mind the step.</Note>")).Diagnostics[0].Code);

    [Fact]
    public void Hidden_items_survive_an_emptied_page() =>
        new Page("<Posts team=\"web\" format=\"cards\" />", Posts).Sync("_No items_").IsClean("""{"team":"web","posts":[{"$id":"b","name":"Outage","team":"ops","words":9}]}""");
}
