namespace MdTemplates.Tests.Matching;

public class DriftTests
{
    private const string Template = """
        # {name}

        ## Overview

        {overview}

        ## Care

        {care}

        ## Sizes

        <Table rows={sizes} columns={['size', 'height', 'note']} />

        """;

    private const string Data = """
        {"name":"Fig","overview":"A small tree with broad leaves.\n\nIt likes a bright corner.","care":"Water it once a week in summer.",
         "sizes":[{"sku":1,"size":"Small","height":30,"note":"Fits a shelf"},{"sku":2,"size":"Large","height":120,"note":"Stands on the floor"}]}
        """;

    private static readonly Page Plant = new(Template, Data);
    private static readonly string Watered = Data.Replace("once a week", "twice a week");

    [Theory]
    [InlineData("## Care", "## CARE")]
    [InlineData("## Care", "Care\n----")]
    [InlineData("| size | height | note |", "| Size | HEIGHT | **Note** |")]
    [InlineData("|---|---|---|", "|:--|--:|:-:|")]
    public void Spelling_of_fixed_text_is_clean(string text, string respelled) => Plant.Edit(text, respelled, "once", "twice").IsClean(Watered);

    [Theory]
    [InlineData("## Caare:")]
    [InlineData("## Looking after it")]
    [InlineData("#### Care")]
    [InlineData("**Care**")]
    [InlineData("Care")]
    public void A_reworded_heading_is_reported_and_its_section_read(string heading)
    {
        var result = Plant.Edit("## Care", heading, "once", "twice");

        result.NeedsReview(Watered, "MDT204");
        Assert.Equal((9, 1), (result.Diagnostics[0].Line, result.Diagnostics[0].Column));
        Assert.InRange(result.Changes.Single().Confidence, 0.8, 0.9);
    }

    [Fact]
    public void A_section_with_another_heading_and_other_text_is_not_taken_for_the_old_one() =>
        Plant.Edit("## Care", "## Delivery", "Water it once a week in summer.", "Ships on Mondays.").NeedsReview(Data, "MDT204", "MDT311");

    [Fact]
    public void A_moved_section_is_read_and_reported() =>
        Plant.Sync(Plant.Edited("## Care\n\nWater it once a week in summer.\n\n", "") + "\n## Care\n\nWater it twice a week in summer.\n").NeedsReview(Watered, "MDT205");

    [Fact]
    public void A_deleted_section_keeps_its_data()
    {
        var result = Plant.Edit("## Care\n\nWater it once a week in summer.\n\n", "", "bright corner", "sunny corner");

        result.NeedsReview(Data.Replace("bright", "sunny"), "MDT202", "MDT203");
        Assert.Equal(["care"], result.Unmatched);
        Assert.InRange(result.Confidence, 0.8, 0.9);
    }

    [Fact]
    public void A_section_that_is_there_and_empty_clears_its_value() =>
        Plant.Edit("Water it once a week in summer.\n", "").IsClean(Data.Replace("Water it once a week in summer.", ""));

    [Fact]
    public void A_deleted_heading_does_not_merge_two_values() => Plant.Edit("## Care\n\n", "").NeedsReview(Data, "MDT202");

    [Fact]
    public void A_paragraph_may_move_to_another_section() => Plant.Edit("It likes a bright corner.\n\n## Care", "## Care\n\nIt likes a bright corner.")
        .IsClean(Data.Replace(@"\n\nIt likes a bright corner.", "").Replace("Water it", @"It likes a bright corner.\n\nWater it"));

    [Fact]
    public void Columns_may_be_reordered() => Plant.Sync(Plant.Markdown[..Plant.Markdown.IndexOf('|')] + """
        | note | size | height |
        |---|---|---|
        | Fits a desk | Small | 30 |
        | Stands on the floor | Large | 120 |

        """).IsClean(Data.Replace("shelf", "desk"));

    [Fact]
    public void An_added_column_is_reported_and_the_others_read() =>
        Plant.Edit("note |", "note | pot |", "|---|---|---|", "|---|---|---|---|", "shelf |", "desk | clay |", "floor |", "floor | tin |").NeedsReview(Data.Replace("shelf", "desk"), "MDT212");

    [Fact]
    public void A_deleted_column_keeps_its_data()
    {
        var result = Plant.Edit(" height |", "", "|---|---|---|", "|---|---|", " 30 |", "", " 120 |", "", "shelf", "desk");

        result.NeedsReview(Data.Replace("shelf", "desk"), "MDT202", "MDT203");
        Assert.Equal(["sizes[0].height", "sizes[1].height"], result.Unmatched);
    }

    [Fact]
    public void A_pipe_that_adds_a_cell_holds_its_row() => Plant.Edit("Fits a shelf", "Shelf | desk").NeedsReview(Data, "MDT311", "MDT201");

    [Fact]
    public void A_line_right_under_a_table_is_not_a_new_row() => Plant.Sync(Plant.Markdown + "Ask about these\n").NeedsReview(Data, "MDT311");

    [Fact]
    public void A_row_that_is_no_longer_a_row_is_not_deleted() =>
        Plant.Edit("| Large | 120 | Stands on the floor |", "\nLarge, 120, stands on the floor").NeedsReview(Data, "MDT311", "MDT201");

    [Fact]
    public void Stray_text_is_reported_with_its_place()
    {
        var result = Plant.Sync("Please check this.\n\n" + Plant.Edited("once", "twice"));

        result.NeedsReview(Watered, "MDT201");
        Assert.Equal(
            "1:1: warning MDT201: Found \"Please check this.\", which belongs to no slot of the template and is not stored. Move it into a field's text, or delete it.",
            result.Diagnostics.Single().ToString());
    }

    [Theory]
    [InlineData(@"First.\n\n## Care\n\nStill the overview.")]
    [InlineData(@"## Care")]
    [InlineData(@"```md\n## Care\n```")]
    public void A_value_may_hold_the_templates_own_heading(string overview)
    {
        var data = Data.Replace(@"A small tree with broad leaves.\n\nIt likes a bright corner.", overview);

        new Page(Template, data).Edit("once", "twice").IsClean(data.Replace("once", "twice"));
    }

    [Fact]
    public void Reworded_text_inside_a_line_holds_the_edits_of_that_line()
    {
        var page = new Page("# {title}\n\n*Written by {author} on {date}*\n", """{"title":"Moss","author":"the desk","date":"2031-05-06"}""");

        page.Edit("Written by", "Penned by", "Moss", "Ferns").NeedsReview("""{"title":"Ferns","author":"the desk","date":"2031-05-06"}""", "MDT204");
        page.Edit("Written by", "Penned by", "05-06", "05-07").NeedsReview(page.Data, "MDT204", "MDT311");
    }

    [Fact]
    public void A_fence_that_lost_its_language_is_read() =>
        new Page("```json\n{sample}\n```\n", """{"sample":"[1, 2, 3]"}""").Sync("```\n[1, 2, 4]\n```\n").NeedsReview("""{"sample":"[1, 2, 4]"}""", "MDT204");

    [Theory]
    [InlineData("")]
    [InlineData("Minutes of the meeting.\n\nNothing was decided.\n")]
    public void An_unrelated_document_changes_nothing(string document)
    {
        var result = Plant.Sync(document);

        Assert.Equal(Page.Text(Plant.Data), Page.Text(result.Data));
        Assert.Equal("MDT208", result.Diagnostics[0].Code);
        Assert.InRange(result.Confidence, 0, 0.2);
    }
}
