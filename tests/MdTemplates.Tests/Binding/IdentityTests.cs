namespace MdTemplates.Tests.Binding;

public class IdentityTests
{
    private const string Heron = """{"boat":"Heron","rig":"Sloop","hull":1}""";
    private const string Petrel = """{"boat":"Petrel","rig":"Ketch","hull":2}""";
    private const string SameHull = """{"boat":"Gannet","rig":"Ketch","hull":2}""";
    private const string NewHull = """{"boat":"Gannet","rig":"Ketch"}""";
    private const string Paints = """{"tins":[{"hue":"Teal","litres":"One","cost":9,"bin":1},{"hue":"Teal","litres":"Five","cost":30,"bin":2},{"hue":"Rust","litres":"One","cost":8,"bin":3}]}""";

    private static readonly Page Harbour = new("{fleet.map(b => <>- {b.boat} ({b.rig})</>)}\n", Fleet(Heron, Petrel));
    private static readonly string Replaced = Harbour.Edited("Petrel", "Gannet");

    private static readonly Page Yard = new(
        "## Afloat\n\n{afloat.map(b => <>- {b.boat}</>)}\n\n## Ashore\n\n{ashore.map(b => <>- {b.boat}</>)}\n",
        """{"afloat":[{"boat":"Heron","hull":1},{"boat":"Grey Petrel","hull":2}],"ashore":[{"boat":"Tern","hull":3}]}""");

    [Fact]
    public void A_doubtful_pair_is_one_question_that_names_both_answers()
    {
        var result = Harbour.Sync(Replaced);

        result.NeedsReview(Harbour.Data, "MDT309");
        var change = Assert.Single(result.Changes);
        Assert.Equal(("fleet[1]", Petrel, SameHull), (change.Path, Page.Text(change.OldValue), Page.Text(change.NewValue)));
        Assert.Matches(@"--same fleet\[1\].*--new fleet\[1\]", Assert.Single(result.Diagnostics).Message);
    }

    [Theory]
    [InlineData("fleet")]
    [InlineData("fleet[1]")]
    [InlineData("fleet[1].boat")]
    public void To_accept_is_to_answer_the_same_item(string path) =>
        Harbour.Sync(Replaced, new SyncOptions { Accept = [path] }).IsClean(Fleet(Heron, SameHull));

    [Fact]
    public void Either_answer_settles_it()
    {
        Harbour.Sync(Replaced, new SyncOptions { SameItems = ["fleet[1]"] }).IsClean(Fleet(Heron, SameHull));
        Harbour.Sync(Replaced, new SyncOptions { NewItems = ["fleet[1]"] }).IsClean(Fleet(Heron, NewHull));
    }

    [Fact]
    public void An_answer_counts_in_the_current_data()
    {
        var current = Page.Json(Fleet(Petrel));

        Assert.Equal("fleet[0]", Harbour.Template.Sync(current, Replaced, new SyncOptions { Base = Harbour.Data }).Changes.Single().Path);
        Harbour.Template.Sync(current, Replaced, new SyncOptions { Base = Harbour.Data, NewItems = ["fleet[0]"] }).IsClean(Fleet(NewHull));
    }

    [Fact]
    public void A_question_is_asked_when_only_a_field_is_chosen() =>
        Harbour.Sync(Replaced, new SyncOptions { Paths = ["fleet[1].boat"] }).NeedsReview(Harbour.Data, "MDT309");

    [Fact]
    public void Items_with_nothing_hidden_need_no_question() =>
        Harbour.Template.Sync(Page.Json(Fleet("""{"boat":"Petrel","rig":"Ketch"}""")), "- Gannet (Ketch)\n").IsClean(Fleet(NewHull));

    [Theory]
    [InlineData("Petrol")]
    [InlineData("Pertel")]
    [InlineData("PETREL")]
    [InlineData("Storm Petrel")]
    public void A_near_spelling_is_the_same_item(string name) => Harbour.Edit("Petrel", name).IsClean(Fleet(Heron, Petrel.Replace("Petrel", name)));

    [Fact]
    public void Another_digit_is_no_near_spelling()
    {
        var page = new Page("{xs.map(x => <>- {x.berth}</>)}\n", """{"xs":[{"berth":"Pontoon 101","fee":1},{"berth":"Pontoon 205","fee":2}]}""");

        page.Edit("101", "102").NeedsReview(page.Data, "MDT309");
    }

    [Fact]
    public void The_key_is_as_many_fields_as_tell_all_items_apart()
    {
        var page = new Page("<Table rows={tins} columns={['hue', 'litres', 'cost']} />\n", Paints);

        page.Edit("| 9 |", "| ? |", "| 30 |", "| 9 |", "?", "30").IsClean(Paints.Replace(":9,", ":?,").Replace(":30,", ":9,").Replace("?", "30"));
        page.Edit("Rust | One", "Rust | Ten").NeedsReview(page.Data, "MDT309");
    }

    [Fact]
    public void A_declared_key_overrules_the_leading_fields()
    {
        var options = new SyncOptions { Keys = new Dictionary<string, IReadOnlyList<string>> { ["fleet"] = ["rig"] } };
        var table = new Page("<Table rows={fleet} columns={['boat', 'rig']} key=\"rig\" />\n", Fleet(Heron, Petrel));

        Harbour.Sync(Replaced, options).IsClean(Fleet(Heron, SameHull));
        Harbour.Sync(Harbour.Edited("Ketch", "Yawl"), options).NeedsReview(Harbour.Data, "MDT309");
        table.Edit("Petrel", "Gannet").IsClean(Fleet(Heron, SameHull));
        table.Edit("Ketch", "Yawl").NeedsReview(table.Data, "MDT309");
    }

    [Fact]
    public void A_nested_list_has_its_key_under_a_path_with_brackets()
    {
        var page = new Page("{ports.map(p => <>\n## {p.port}\n\n{p.fleet.map(b => <>- {b.boat} ({b.rig})</>)}\n</>)}\n", $$"""{"ports":[{"port":"Cove","fleet":[{{Heron}},{{Petrel}}]}]}""");
        var options = new SyncOptions { Keys = new Dictionary<string, IReadOnlyList<string>> { ["ports[].fleet"] = ["rig"] } };

        page.Sync(page.Edited("Petrel", "Gannet"), options).IsClean(Page.Text(page.Data).Replace("Petrel", "Gannet"));
    }

    [Fact]
    public void An_item_that_may_have_moved_to_another_list_is_one_question()
    {
        var edited = Yard.Edited("- Grey Petrel\n", "", "- Tern", "- Tern\n- Black Petrel");
        const string Moved = """{"afloat":[{"boat":"Heron","hull":1}],"ashore":[{"boat":"Tern","hull":3},{"boat":"Black Petrel","hull":2}]}""";

        Yard.Sync(edited).NeedsReview(Yard.Data, "MDT309");
        Assert.Equal("afloat[1]", Yard.Sync(edited).Changes.Single().Path);
        Yard.Sync(edited, new SyncOptions { SameItems = ["afloat[1]"] }).IsClean(Moved);
        Yard.Sync(edited, new SyncOptions { NewItems = ["afloat[1]"] }).IsClean(Moved.Replace(",\"hull\":2", ""));
    }

    [Fact]
    public void An_item_that_moves_into_a_section_in_question_waits()
    {
        var page = new Page(
            "{ports.map(p => <>\n## {p.port}\n\n{p.fleet.map(b => <>- {b.boat} ({b.rig})</>)}\n</>)}\n",
            $$"""{"ports":[{"port":"Cove","dues":1,"fleet":[{{Heron}},{{Petrel}}]},{"port":"Sound","dues":2,"fleet":[]}]}""");

        page.Sync("## Cove\n\n- Heron (Sloop)\n\n## Inlet\n\n- Petrel (Ketch)\n").NeedsReview(page.Data, "MDT311", "MDT309");
    }

    [Theory]
    [InlineData("flet", "rig", "Did you mean \"fleet\"")]
    [InlineData("fleet", "hull", "which the page does not show")]
    [InlineData("fleet[", "rig", "is not a data path")]
    public void A_bad_key_is_refused(string path, string field, string message)
    {
        var options = new SyncOptions { Keys = new Dictionary<string, IReadOnlyList<string>> { [path] = [field] } };

        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Harbour.Sync(Replaced, options)).Message);
    }

    [Fact]
    public void A_bad_answer_is_refused()
    {
        string Refusal(SyncOptions options) => Assert.Throws<ArgumentException>(() => Harbour.Sync(Replaced, options)).Message;

        Assert.Contains("no item", Refusal(new SyncOptions { NewItems = ["fleet[7]"] }));
        Assert.Contains("no item", Refusal(new SyncOptions { SameItems = ["fleet"] }));
        Assert.Contains("Give one answer", Refusal(new SyncOptions { SameItems = ["fleet[1]"], NewItems = ["data.fleet[1]"] }));
    }

    [Fact]
    public void A_component_must_show_its_key() =>
        Assert.Contains("boat", Assert.Throws<TemplateException>(() => new Page("<Table rows={fleet} columns={['boat']} key=\"hull\" />\n")).Message);

    private static string Fleet(params string[] boats) => $$"""{"fleet":[{{string.Join(',', boats)}}]}""";
}
