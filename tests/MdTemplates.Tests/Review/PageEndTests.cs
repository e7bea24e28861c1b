namespace MdTemplates.Tests.Review;

public class PageEndTests
{
    private const string Text = "Fuel is sold here. Payment is by card only.";

    private static readonly Page Pier = new("# {t}\n\n{b}\n", $$"""{"t":"Pier","b":"{{Text}}"}""");

    [Fact]
    public void A_translation_that_stops_in_a_sentence_is_held_whoever_made_it() =>
        Pier.Edit(Text, "Hier gibt es Treibstoff. Bezahlt wird nur mit").NeedsReview(Pier.Data, "MDT306");

    [Fact]
    public void A_script_without_full_stops_is_not_cut_off() =>
        Assert.Equal(ResultStatus.Clean, Pier.Edit(EditedBy.Model, Text, "มีน้ำมันจำหน่ายที่นี่ ชำระเงินด้วยบัตรเท่านั้น").Status);

    [Theory]
    [InlineData("## Änderungen\n\n- Zeit geändert")]
    [InlineData("- Zeit geändert")]
    public void A_models_new_block_of_any_kind_is_held(string block) => Pier.Edit(EditedBy.Model, Text, $"{Text}\n\n{block}").NeedsReview(Pier.Data, "MDT312");

    [Theory]
    [InlineData("![Map](a.png){width=50%}", "![Map](a.png)")]
    [InlineData("## Hours {#open}", "## Hours")]
    public void Attributes_that_an_editor_dropped_are_held(string stored, string saved)
    {
        var page = new Page("# Pier\n\n{b}\n", $$"""{"b":"Six.\n\n{{stored}}"}""");
        page.Edit(EditedBy.Editor, stored, saved).NeedsReview(page.Data, "MDT308");
    }

    [Fact]
    public void A_block_that_an_editor_let_fall_out_of_its_container_is_held()
    {
        var page = new Page("!!! note\n    {b}\n\n{c}\n", """{"b":"One.\n\nTwo.","c":"End."}""");
        page.Edit(EditedBy.Editor, "    Two.", "Two.").NeedsReview(page.Data, "MDT308");
    }
}
