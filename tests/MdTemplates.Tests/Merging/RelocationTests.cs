namespace MdTemplates.Tests.Merging;

/// <summary>Items that the data moved, added or deleted while the page was being edited.</summary>
public class RelocationTests
{
    private static readonly Page Board = new("## Todo\n\n<List items={todo} />\n\n## Doing\n\n<List items={doing} />\n", """{"todo":["Paint","Sand"],"doing":["Rig"]}""");

    [Fact]
    public void Deleting_an_item_that_was_moved_is_a_clash()
    {
        const string Moved = """{"todo":["Sand"],"doing":["Rig","Paint"]}""";

        var result = Merge(Moved, "- Paint\n", "");

        result.NeedsReview(Moved, "MDT303");
        Assert.Equal(("doing[1]", true), (result.Changes.Single().Path, result.Changes.Single().IsClash));
    }

    [Fact]
    public void So_is_deleting_one_that_was_moved_and_edited()
    {
        const string Moved = """{"todo":["Sand"],"doing":["Rig","Paints"]}""";

        Merge(Moved, "- Paint\n", "").NeedsReview(Moved, "MDT303");
    }

    [Fact]
    public void Moving_an_item_that_was_deleted_does_not_bring_it_back() =>
        Merge("""{"todo":["Sand"],"doing":["Rig"]}""", "- Paint\n", "", "- Rig", "- Rig\n- Paint").NeedsReview("""{"todo":["Sand"],"doing":["Rig"]}""", "MDT303");

    [Fact]
    public void An_addition_is_reported_at_its_place_in_the_current_list() =>
        Assert.Equal("todo[3]", Merge("""{"todo":["Oil","Paint","Sand"],"doing":["Rig"]}""", "- Sand", "- Sand\n- Wax").Changes.Single().Path);

    [Fact]
    public void Both_sides_may_delete_an_item() => Merge("""{"todo":["Sand"],"doing":["Rig"]}""", "- Paint\n", "").IsClean("""{"todo":["Sand"],"doing":["Rig"]}""");

    [Fact]
    public void Both_sides_may_make_the_same_move() =>
        Merge("""{"todo":["Sand"],"doing":["Rig","Paint"]}""", "- Paint\n", "", "- Rig", "- Rig\n- Paint").IsClean("""{"todo":["Sand"],"doing":["Rig","Paint"]}""");

    [Fact]
    public void An_item_that_stands_where_another_was_deleted_is_not_added_again() =>
        Merge("""{"todo":["Paint","Oil"],"doing":["Rig"]}""", "- Sand", "- Sand\n- Oil").IsClean("""{"todo":["Paint","Oil"],"doing":["Rig"]}""");

    private static SyncResult<System.Text.Json.Nodes.JsonNode> Merge(string current, params string[] edits) =>
        Board.Template.Sync(Page.Json(current), Board.Edited(edits), new SyncOptions { Base = Board.Data });
}
