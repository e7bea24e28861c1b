namespace MdTemplates.Tests.Binding;

/// <summary>Items whose first field says one thing about which they are, and whose other fields say another.</summary>
public class NamesakeTests
{
    private const string Weeks = "{weeks.map(w => <>- Week {w.n}: {w.topic}</>)}\n";

    private static readonly Page Course = new(Weeks, """{"weeks":[{"n":1,"topic":"Knots","file":"k"},{"n":2,"topic":"Tides","file":"t"},{"n":3,"topic":"Charts","file":"c"}]}""");

    [Fact]
    public void Renumbering_is_held_and_when_accepted_follows_the_names()
    {
        const string Renumbered = "- Week 1: Knots\n- Week 2: Charts\n";

        Course.Sync(Renumbered).NeedsReview(Course.Data, "MDT309");
        Course.Sync(Renumbered, new SyncOptions { Accept = ["weeks"] }).IsClean("""{"weeks":[{"n":1,"topic":"Knots","file":"k"},{"n":2,"topic":"Charts","file":"c"}]}""");
    }

    [Fact]
    public void Renumbering_is_also_held_when_the_name_was_edited() =>
        Course.Edit("Charts\n", "Weather\n- Week 4: Sea charts\n")
            .NeedsReview(Page.Text(Course.Data).Replace("\"t\"}", "\"t\"},{\"n\":3,\"topic\":\"Weather\"}"), "MDT309");

    [Fact]
    public void An_item_keeps_its_hidden_fields_under_a_new_number_in_another_list() => new Page(
        "## Todo\n\n<Table rows={todo} columns={['n', 'job']} />\n\n## Doing\n\n<Table rows={doing} columns={['n', 'job']} />\n",
        """{"todo":[{"n":1,"job":"Rig mast","k":1},{"n":2,"job":"Test radio","k":2}],"doing":[{"n":1,"job":"Oil winch","k":3}]}""")
        .Edit("| 2 | Test radio |\n", "", "| 1 | Oil winch |", "| 1 | Test radio |\n| 2 | Oil winch |")
        .IsClean("""{"todo":[{"n":1,"job":"Rig mast","k":1}],"doing":[{"n":1,"job":"Test radio","k":2},{"n":2,"job":"Oil winch","k":3}]}""");

    [Fact]
    public void A_second_sync_does_not_undo_a_swap()
    {
        var talks = new Page("<Table rows={talks} columns={['n', 'talk', 'room']} />\n", """{"talks":[{"n":1,"talk":"Knots","room":"Hall"},{"n":2,"talk":"Tides","room":"Deck"}]}""");
        const string Swapped = """{"talks":[{"n":1,"talk":"Tides","room":"Hall"},{"n":2,"talk":"Knots","room":"Deck"}]}""";

        talks.Template.Sync(Page.Json(Swapped), talks.Edited("Knots", "?", "Tides", "Knots", "?", "Tides"), new SyncOptions { Base = talks.Data }).IsClean(Swapped);
    }

    [Fact]
    public void Renumbering_is_clean_when_nothing_is_hidden() =>
        new Page(Weeks, """{"weeks":[{"n":1,"topic":"Knots"},{"n":2,"topic":"Tides"}]}""").Sync("- Week 1: Tides\n").IsClean("""{"weeks":[{"n":1,"topic":"Tides"}]}""");

    [Fact]
    public void A_number_does_not_name_an_item_whose_text_is_new() => Course.Edit("Tides", "Weather").NeedsReview(Course.Data, "MDT309");

    [Fact]
    public void Sections_keep_their_hidden_fields_when_all_their_items_change_places()
    {
        const string Book = """{"title":"Sea birds","note":"A good start for the shore"}""";
        var shelves = new Page(
            "{shelves.map(s => <>\n## {s.name}\n\n{s.books.map(b => <>- {b.title}: {b.note}</>)}\n</>)}\n",
            $$"""{"shelves":[{"name":"Read","key":1,"books":[]},{"name":"Unread","key":2,"books":[{{Book}}]}]}""");

        shelves.Sync("## Read\n\n- Sea birds: A good start for the shore\n\n## Unread\n")
            .IsClean($$"""{"shelves":[{"name":"Read","key":1,"books":[{{Book}}]},{"name":"Unread","key":2,"books":[]}]}""");
    }

    [Fact]
    public void Names_that_may_have_been_swapped_are_held()
    {
        var crew = new Page(
            "<Table rows={crew} columns={['name', 'duty']} />\n",
            """{"crew":[{"name":"Cook","duty":"Feeds all hands three times a day","key":1},{"name":"Mate","duty":"Keeps watch from midnight until dawn","key":2}]}""");

        crew.Edit("Cook", "?", "Mate", "Cook", "?", "Mate").NeedsReview(crew.Data, "MDT309");
    }
}
