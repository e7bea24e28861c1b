using MdTemplates.Files;

namespace MdTemplates.Tests.Files.Views;

public sealed class EntityViewTests
{
    [Theory]
    [InlineData("tag", "- Tides\n- Buoys\n")]
    [InlineData("both", "- Tides\n- Buoys\n")]
    [InlineData("posts", "- Buoys\n- Tides\n")]
    [InlineData("single", "- Buoys\n- Tides\n")]
    public async Task Links_are_followed_in_either_direction(string side, string list)
    {
        using var site = new Site(side, "<Posts format=\"list\" />");

        Assert.Equal("# Maps\n\n" + list, (await site.Render()).Markdown);
        AssertClean(await site.Sync("# Maps\n\n" + list));
    }

    [Theory]
    [InlineData("tag", "| Lights | |", "Add maps posts lights")]
    [InlineData("tag", "| lights | 9 |", "Add maps posts lights")]
    [InlineData("posts", "| Lights | 9 |", "Add lights tags maps")]
    [InlineData("single", "| Lights | 9 |", "Add lights tag maps")]
    [InlineData("both", "| Lights | 9 |", "Add maps posts lights", "Add lights tags maps")]
    [InlineData("tag", "| ../Deep water | 3 |", "Create deep-water", "Add maps posts deep-water")]
    [InlineData("posts", "| LIGHTS! | 3 |", "Create lights-2", "Add lights-2 tags maps")]
    public async Task A_new_row_is_linked_on_the_side_that_has_the_links(string side, string row, params string[] mutations)
    {
        using var site = new Site(side);

        AssertClean(await site.Append(row), mutations);
    }

    [Theory]
    [InlineData("tag", "Maps", "Charts", "Update maps")]
    [InlineData("tag", "Tides", "Spring tides", "Update tides")]
    [InlineData("both", "| Tides | 420 |\n", "", "Remove tides tags maps", "Remove maps posts tides")]
    [InlineData("tag", "| Tides | 420 |", "| Lights | 9 |", "Remove maps posts tides", "Add maps posts lights")]
    [InlineData("posts", "| Tides | 420 |", "| Lights | |", "Remove tides tags maps", "Add lights tags maps")]
    public async Task An_edit_becomes_mutations(string side, string old, string text, params string[] mutations)
    {
        using var site = new Site(side);

        AssertClean(await site.Edit(old, text), mutations);
    }

    [Theory]
    [InlineData("- Lights", "Remove maps posts tides", "Add maps posts lights")]
    [InlineData("- Tides\n- Lights", "Add maps posts lights")]
    public async Task An_item_of_a_list_names_an_entity_by_its_title(string items, params string[] mutations)
    {
        using var site = new Site("tag", "<Posts format=\"list\" />");

        AssertClean(await site.Edit("- Tides", items), mutations);
    }

    [Theory]
    [InlineData("| Buoys | 75 |", "| Buoys | 75 |\n| Lights | 10 |", "MDT487")]
    [InlineData("| Tides |", "| Lights |", "MDT487")]
    [InlineData("| Buoys | 75 |", "| Buoys | 75 |\n| Reefs | |", "MDT486")]
    public async Task A_row_that_may_harm_another_entity_is_held(string old, string text, string code)
    {
        using var site = new Site();
        site.Files["posts/a.yaml"] = site.Files["posts/b.yaml"] = "title: Reefs\n";

        AssertHeld(await site.Edit(old, text), code);
    }

    [Theory]
    [InlineData("tidez", "MDT488")]
    [InlineData("lights", "MDT487")]
    public async Task An_edited_id_is_held(string id, string code)
    {
        using var site = new Site("tag", "<Posts columns={['$id', 'title']} />");

        AssertHeld(await site.Edit("tides", id), code);
    }

    [Fact]
    public async Task An_entity_is_not_taken_from_its_one_owner()
    {
        using var site = new Site("single");
        site.Files["posts/lights.yaml"] += "tag: coast\n";

        AssertHeld(await site.Append("| Lights | |"), "MDT490");
    }

    [Theory]
    [InlineData("<Posts format=\"list\" limit={1} />")]
    [InlineData("<Posts format=\"list\" words={420} />")]
    public async Task A_hidden_row_stays_linked(string component)
    {
        using var site = new Site("tag", component);

        AssertClean(await site.Edit("- Tides\n", ""), "Remove maps posts tides");
    }

    [Fact]
    public async Task With_the_base_an_entity_linked_meanwhile_stays()
    {
        using var site = new Site("posts");
        var (page, data) = await site.Render();
        site.Files["posts/lights.yaml"] += "tags: [maps]\n";

        AssertClean(await site.Sync(page.Replace("420", "421"), data), "Update tides");
    }

    [Theory]
    [InlineData("| Tides | |\n| Lights | |")]
    [InlineData("| Lights | |")]
    public async Task With_the_base_a_second_sync_does_not_clear_the_empty_cells_of_a_linked_row(string rows)
    {
        using var site = new Site("posts", "<Posts columns={['title', 'team']} />");
        site.Files["posts/lights.yaml"] += "team: Harbour\n";
        var (_, data) = await site.Render();
        var page = $"# Maps\n\n| title | team |\n|---|---|\n| Buoys | |\n{rows}\n";
        Assert.True(await Site.Apply(await site.Sync(page, data)));

        AssertClean(await site.Sync(page, data));
    }

    [Fact]
    public async Task A_new_row_beside_a_replaced_one_may_be_its_rename_and_is_held()
    {
        using var site = new Site();

        var result = await site.Edit("| Buoys | 75 |", "| Lights | 9 |\n| Reefs | 3 |");

        Assert.Contains("MDT309", result.Diagnostics.Select(each => each.Code));
        Assert.Equal(["Create reefs", "Add maps posts reefs"], Site.Summary(result));
    }

    [Fact]
    public async Task Moved_rows_trade_places_around_a_dangling_id()
    {
        using var site = new Site();

        await Site.Apply(await site.Edit("| Tides | 420 |\n| Buoys | 75 |", "| Buoys | 75 |\n| Tides | 420 |"));

        Assert.Equal("name: Maps  # shown\nposts: [buoys, gone, tides]\n", site.Files["Tag/maps.yaml"]);
    }

    private static void AssertClean(ViewResult result, params string[] mutations)
    {
        Assert.True(result.Status == ResultStatus.Clean, string.Join('\n', result.Diagnostics));
        Assert.Equal(mutations, Site.Summary(result));
    }

    private static void AssertHeld(ViewResult result, string code)
    {
        Assert.Equal(ResultStatus.Review, result.Status);
        Assert.Contains(code, result.Diagnostics.Select(each => each.Code));
        Assert.Empty(Site.Summary(result));
    }
}
