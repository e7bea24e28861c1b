using System.Text.Json.Nodes;
using MdTemplates.Merging;

namespace MdTemplates.Tests.Merging;

public class MergeTests
{
    private const string Kayak = """{"id":1,"name":"Kayak","seats":1}""";
    private const string Canoe = """{"id":2,"name":"Canoe","seats":3}""";
    private const string Raft = """{"id":3,"name":"Raft","seats":8}""";

    private static readonly Page Hire = new("# {title}\n\n{about}\n\n## Boats\n\n{boats.map(b => `- ${b.name}: ${b.seats}`)}\n", Data(Kayak, Canoe));

    [Fact]
    public void Changes_to_different_fields_are_both_kept() =>
        Merge(Data(Kayak, Canoe).Replace("Hire", "Rent"), "Canoe: 3", "Canoe: 4").IsClean(Data(Kayak, Canoe.Replace('3', '4')).Replace("Hire", "Rent"));

    [Fact]
    public void Changes_to_different_parts_of_a_text_are_both_kept() =>
        Merge(Data(Kayak, Canoe).Replace("nine", "ten"), "dusk", "six").IsClean(Data(Kayak, Canoe).Replace("nine", "ten").Replace("dusk", "six"));

    [Fact]
    public void A_clash_keeps_the_current_data_and_reports_all_three_values()
    {
        var current = Data(Kayak, Canoe).Replace("Hire", "Rent");

        var result = Merge(current, "# Hire", "# Loan");

        result.NeedsReview(current, "MDT303");
        var clash = result.Changes.Single();
        Assert.Equal((true, true, "Hire", "Rent", "Loan"), (clash.IsClash, clash.IsHeld, (string)clash.BaseValue, (string)clash.OldValue, (string)clash.NewValue));
        Assert.Contains("it was \"Hire\", the data has \"Rent\" and the document has \"Loan\"", result.Diagnostics.Single().Message);
    }

    [Fact]
    public void An_accepted_clash_takes_the_documents_value() =>
        Hire.Template.Sync(Page.Json(Data(Kayak, Canoe).Replace("Hire", "Rent")), Hire.Edited("# Hire", "# Loan"), new SyncOptions { Base = Hire.Data, Accept = ["title"] })
            .IsClean(Data(Kayak, Canoe).Replace("Hire", "Loan"));

    [Fact]
    public void An_edit_follows_its_row_to_a_new_place()
    {
        var result = Merge(Data(Raft, Canoe, Kayak), "Kayak: 1", "Kayak: 2");

        result.IsClean(Data(Raft, Canoe, Kayak.Replace("\"seats\":1", "\"seats\":2")));
        Assert.Equal("boats[2].seats", result.Changes.Single().Path);
    }

    [Fact]
    public void Rows_added_on_both_sides_are_both_kept() =>
        Merge(Data(Kayak, Canoe, Raft), "Canoe: 3", "Canoe: 3\n- Punt: 6").IsClean(Data(Kayak, Canoe, Raft, """{"name":"Punt","seats":6}"""));

    [Fact]
    public void Editing_a_row_that_was_deleted_is_a_clash() => Merge(Data(Kayak), "Canoe: 3", "Canoe: 4").NeedsReview(Data(Kayak), "MDT303");

    [Fact]
    public void Editing_a_row_that_was_replaced_by_another_is_a_clash() =>
        Merge(Data(Kayak, Canoe.Replace("\"id\":2", "\"id\":9")), "Canoe: 3", "Canoe: 4").NeedsReview(Data(Kayak, Canoe.Replace("\"id\":2", "\"id\":9")), "MDT303");

    [Fact]
    public void Deleting_a_row_that_was_edited_is_a_clash() =>
        Merge(Data(Kayak, Canoe.Replace('3', '4')), "- Canoe: 3\n", "").NeedsReview(Data(Kayak, Canoe.Replace('3', '4')), "MDT303");

    [Fact]
    public void A_row_deleted_meanwhile_stays_deleted() => Merge(Data(Canoe), "Canoe: 3", "Canoe: 4").IsClean(Data(Canoe.Replace('3', '4')));

    [Fact]
    public void Syncing_the_same_document_again_changes_nothing()
    {
        string[] edits = ["dusk", "six", "- Kayak: 1\n", "", "Canoe: 3", "Canoe: 4\n- Punt: 6"];
        var once = Merge(Data(Kayak, Canoe), edits);

        var twice = Merge(Page.Text(once.Data), edits);

        twice.IsClean(once.Data);
        Assert.Empty(twice.Changes);
    }

    [Theory]
    [InlineData("a\nb\nc\nd", "a\nX\nd", "a\nb\nY\nd", null)]
    [InlineData("one two", "one three two", "one four two", null)]
    [InlineData("red fox", "grey fox", "red wolf", null)]
    [InlineData("a b c d e", "a X c d e", "a X c d Y", "a X c d Y")]
    public void Edits_of_a_text_that_overlap_or_touch_do_not_merge(string original, string first, string second, string? merged) =>
        Assert.Equal(merged, TextMerge.Merge(original, first, second));

    private static string Data(params string[] boats) => $$"""{"title":"Hire","about":"We open at nine and close at dusk.","boats":[{{string.Join(',', boats)}}]}""";

    private static SyncResult<JsonNode> Merge(string current, params string[] edits) =>
        Hire.Template.Sync(Page.Json(current), Hire.Edited(edits), new SyncOptions { Base = Hire.Data });
}
