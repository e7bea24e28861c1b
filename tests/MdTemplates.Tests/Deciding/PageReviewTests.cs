using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Deciding;

public class PageReviewTests
{
    private const string Data = """{"title":"Menu","intro":"Fresh fish daily.","products":[{"name":"Ikura","unitPrice":31,"sku":"a"},{"name":"Konbu","unitPrice":6,"sku":"b"}]}""";
    private const string Template = "# {title}\n\n{intro}\n\n## Products\n\n<Table rows={products} columns={['name', 'unitPrice']} />\n";

    private static readonly Page Menu = new(Template, Data);

    [Fact]
    public void A_change_has_a_label_and_an_id_that_lasts_while_the_rest_is_edited()
    {
        var change = Assert.Single(Menu.Edit("31", "32").Changes);

        Assert.Equal("Products › Ikura › Unit price", change.Label);
        Assert.Contains(change.Id, Menu.Edit("31", "32", "Menu", "Our menu").Changes.Select(each => each.Id));
        Assert.NotEqual(change.Id, Menu.Edit("31", "33").Changes[0].Id);
        Assert.Equal("Products › Tofu", Menu.Edit("| Konbu", "| Tofu | 2 |\n| Konbu").Changes[0].Label);
    }

    [Fact]
    public void A_safe_change_can_be_dropped_and_a_held_one_taken_or_rewritten()
    {
        var review = Review("Menu", "Our menu", "31", "dear");
        var (safe, held) = (review.Items[0].Id, review.Items[1].Id);

        review.Decide(safe, Decision.Drop).Result.NeedsReview(Data, "MDT301");
        review.Decide(held, Decision.Drop).Result.IsClean(Data.Replace("Menu", "Our menu"));
        review.Decide(safe, Decision.Drop).Decide(held, Decision.Take).Result.IsClean(Data.Replace("31", "\"dear\""));
        review.Decide(safe, Decision.Drop).Decide(held, Decision.Write("40")).Result.IsClean(Data.Replace("31", "40"));
        Assert.Contains("not a number", review.Decide(held, Decision.Write("much")).Items[1].Objection);
        Assert.Equal([safe], review.TakeSafe().Decisions.Keys);
    }

    [Fact]
    public void A_typed_value_is_checked_against_the_schema()
    {
        var template = MarkdownTemplate.Parse("Size: {n}\n", new() { Schema = Page.Json("""{"properties":{"n":{"type":"integer","maximum":9}}}""") });
        var review = template.Review(Page.Json("""{"n":1}"""), "Size: 10\n");
        var id = Assert.Single(review.Items).Id;

        review.Decide(id, Decision.Write("11")).Result.NeedsReview("""{"n":1}""", "MDT320");
        review.Decide(id, Decision.Write("9")).Result.IsClean("""{"n":9}""");
        review.Decide(id, Decision.Take).Result.IsClean("""{"n":10}""");
    }

    [Fact]
    public void A_clash_takes_either_side_or_a_third_value()
    {
        var current = Data.Replace("31", "35");
        var review = Menu.Template.Review(Page.Json(current), Menu.Edited("31", "32"), new SyncOptions { Base = Menu.Data });
        var clash = Assert.Single(review.Items);

        Assert.Equal((ReviewItemKind.Clash, "31"), (clash.Kind, Page.Text(clash.Change.BaseValue)));
        review.Decide(clash.Id, Decision.Drop).Result.IsClean(current);
        review.Decide(clash.Id, Decision.Take).Result.IsClean(Data.Replace("31", "32"));
        review.Decide(clash.Id, Decision.Write("33.5")).Result.IsClean(Data.Replace("31", "33.5"));
    }

    [Fact]
    public void An_item_in_doubt_is_the_same_a_new_one_or_left()
    {
        var review = Review("Konbu", "Tofu");
        var id = Assert.Single(review.Items, item => item.Kind == ReviewItemKind.Identity).Id;

        review.Decide(id, Decision.SameItem).Result.IsClean(Data.Replace("Konbu", "Tofu"));
        review.Decide(id, Decision.NewItem).Result.IsClean(Data.Replace("Konbu", "Tofu").Replace(",\"sku\":\"b\"", ""));
        review.Decide(id, Decision.Drop).Result.IsClean(Data);
        Assert.Throws<ArgumentException>(() => review.Decide(id, Decision.Take));
        Assert.Throws<ArgumentException>(() => review.Decide("none", Decision.Take));
    }

    [Fact]
    public void Stray_text_is_dropped_or_joins_a_field()
    {
        var review = Menu.Template.Review(Menu.Data, Menu.Markdown + "\nClosed on Mondays.\n");
        var stray = Assert.Single(review.Items);

        Assert.Equal(("Closed on Mondays.", "Intro"), (stray.Text, stray.Targets[0].Label));
        review.Decide(stray.Id, Decision.Drop).Result.IsClean(Data);
        review.Decide(stray.Id, Decision.MoveTo("intro")).Result.IsClean(Data.Replace("daily.", "daily.\\n\\nClosed on Mondays."));
    }

    [Fact]
    public void A_renamed_column_is_read_once_it_is_accepted()
    {
        var review = Review("unitPrice", "Price", "31", "32", "| 6", "| 7");

        var accepted = review.Decide(review.Items.Single(item => item.Kind == ReviewItemKind.RenamedColumn).Id, Decision.Take);

        Assert.Equal(3, review.Items.Count(item => item.IsOpen));
        accepted.Result.IsClean(Data.Replace("31", "32").Replace(":6", ":7"));
    }

    [Theory]
    [InlineData("One tpyo.\n\nTwo tpyo.\n\nEnd.\n", "One typo.\n\nTwo typo.\n\nEnd.\n", 1, "One typo.\n\nTwo tpyo.\n\nEnd.\n")]
    [InlineData("Keep this.\n\nAnd this one.", "New start.\n\nKeep this.\n\nAnd this one.\n\nNew end.", 0, "Keep this.\n\nAnd this one.\n\nNew end.")]
    [InlineData("Keep this.\n\nAnd this one.", "New start.\n\nKeep this.\n\nAnd this one.\n\nNew end.", 1, "New start.\n\nKeep this.\n\nAnd this one.")]
    [InlineData("Kit:\n\n- rope\n- oar\n- sail", "Kit:\n\n- map\n- rope\n- sail", 1, "Kit:\n\n- map\n- rope\n- oar\n- sail")]
    [InlineData("Kit:\n\n- rope\n- oar\n- sail", "Kit:\n\n- map\n- rope\n- sail", 0, "Kit:\n\n- rope\n- sail")]
    public void A_part_of_a_text_is_dropped_and_the_others_are_taken(string old, string edited, int dropped, string expected)
    {
        var page = new Page("# Notes\n\n{text}\n\n## End\n", new JsonObject { ["text"] = old }.ToJsonString());
        var review = page.Template.Review(page.Data, $"# Notes\n\n{edited.TrimEnd()}\n\n## End\n");
        var parts = Assert.Single(review.Items).Change.Parts;

        Assert.Equal(2, parts.Count);
        review.Decide(parts[dropped].Id, Decision.Drop).Result.IsClean(new JsonObject { ["text"] = expected });
        review.Decide(review.Items[0].Id, Decision.Drop).Decide(parts[1 - dropped].Id, Decision.Take).Result.IsClean(new JsonObject { ["text"] = expected });
    }

    [Fact]
    public void Both_ends_of_a_move_between_lists_share_a_decision()
    {
        var page = new Page("## Open\n\n<List items={a} />\n\n## Done\n\n<List items={b} />\n", """{"a":["wash","dry"],"b":["cook"]}""");
        var review = page.Template.Review(page.Data, page.Edited("- dry\n", "", "- cook", "- cook\n- dry"));

        Assert.All(review.Items, item => review.Decide(item.Id, Decision.Drop).Result.IsClean(page.Data));
    }

    [Fact]
    public void Decisions_carry_over_only_to_the_same_changes()
    {
        var first = Review("31", "dear", "| 6", "| cheap");
        var decisions = first.Items.ToDictionary(item => item.Id, _ => Decision.Take);

        var second = Review("31", "dear", "| 6", "| free").Decide(decisions);

        Assert.Equal([false, true], second.Items.Select(item => item.IsOpen));
    }

    private static PageReview<JsonNode> Review(params string[] replacements) => Menu.Template.Review(Menu.Data, Menu.Edited(replacements));
}
