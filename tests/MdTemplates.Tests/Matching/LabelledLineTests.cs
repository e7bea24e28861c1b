namespace MdTemplates.Tests.Matching;

public class LabelledLineTests
{
    private const string Data = """{"status":"Open","date":"May"}""";

    [Theory]
    [InlineData("**Status:** {status}\n**Date:** {date}\n", "Open\n**Owner:** Pilots")]
    [InlineData("Status: {status}\nDate: {date}\n", "Open\nOwner: Pilots")]
    [InlineData("- **Status**: {status}\n- **Date**: {date}\n", "Open\\\n  **Owner**: Pilots")]
    [InlineData("**状態：** {status}\n**日付：** {date}\n", "Open\n**担当：** 山田")]
    [InlineData("📌 **Status:** {status}\n📅 **Date:** {date}\n", "Open\n👤 **Owner:** Pilots")]
    public void A_new_field_is_not_stored_in_the_one_above(string template, string typed) => new Page(template, Data).Edit("Open", typed).NeedsReview(Data, "MDT311");

    [Fact]
    public void Nor_is_it_stored_in_an_empty_one()
    {
        const string Empty = """{"status":"","date":"May"}""";

        new Page("**Status:** {status}\n**Date:** {date}\n", Empty).Edit("**Date", "**Owner:** Pilots\n**Date").NeedsReview(Empty, "MDT311");
    }

    [Fact]
    public void Nor_is_a_part_of_it_added_to_a_joined_list() =>
        new Page("**Tags:** {tags.join(', ')}\n", """{"tags":["x","y"]}""").Edit("y", "y\n**Owners:** Ann, Bob").NeedsReview("""{"tags":["x","y"]}""", "MDT311");

    [Fact]
    public void A_value_may_go_on_in_a_line_with_no_label() =>
        new Page("**Status:** {status}\n", Data).Edit("Open", "Open\nuntil **June**").IsClean("""{"status":"Open\nuntil **June**","date":"May"}""");

    [Fact]
    public void A_value_that_had_such_a_line_can_be_edited() =>
        new Page("**Status:** {status}\n", """{"status":"Open\n**Why:** Fog at sea"}""").Edit("Fog", "Ice").IsClean("""{"status":"Open\n**Why:** Ice at sea"}""");

    [Fact]
    public void An_entry_that_lost_its_blank_line_is_not_deleted()
    {
        var glossary = new Page("{terms.map(t => <>\n**{t.term}**: {t.text}\n</>)}\n", """{"terms":[{"term":"Aft","text":"At the stern."},{"term":"Bow","text":"The front."}]}""");

        glossary.Edit("\n\n**Bow", "\n**Bow").NeedsReview(glossary.Data, "MDT311");
    }
}
