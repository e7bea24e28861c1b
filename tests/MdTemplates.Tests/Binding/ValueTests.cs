namespace MdTemplates.Tests.Binding;

public class ValueTests
{
    private static readonly Page Part = new(
        "- Code: {code}\n- Weight: {weight}\n- Sold: {sold}\n- Note: {note}\n- Maker: {maker.name}\n",
        """{"code":"007","weight":1.10,"sold":false,"note":null,"big":1e30}""");

    [Fact]
    public void Types_spelling_null_and_absence_survive_an_edit_next_to_them() =>
        Part.Edit("007", "008").IsClean("""{"code":"008","weight":1.10,"sold":false,"note":null,"big":1e30}""");

    [Fact]
    public void Edited_values_keep_their_types() => Part.Edit("1.10", "\\-2.50", "false", "true", "Note:", "Note: 12", "Maker:", "Maker: Acme")
        .IsClean("""{"code":"007","weight":-2.50,"sold":true,"note":"12","big":1e30,"maker":{"name":"Acme"}}""");

    [Theory]
    [InlineData("heavy")]
    [InlineData("")]
    public void A_value_that_does_not_fit_its_type_is_held(string weight) => Part.Edit("1.10", weight).NeedsReview(Part.Data, "MDT301");

    [Fact]
    public void A_backslash_in_a_number_is_not_overlooked() => Part.Edit("1.10", @"1.1\0").NeedsReview(Part.Data, "MDT301");

    [Theory]
    [InlineData(@"C:\Users\me\.config", "me", "you")]
    [InlineData(@"\\attic\share", "attic", "cellar")]
    [InlineData(@"notes\.txt$", "txt", "csv")]
    [InlineData("none", "none", @"D:\tmp\_x")]
    public void Backslashes_that_are_the_users_own_stay(string value, string text, string edit)
    {
        static string Data(string path) => $$"""{"path":"{{path.Replace(@"\", @"\\")}}"}""";

        new Page("At {path}\n", Data(value)).Edit(text, edit).IsClean(Data(value.Replace(text, edit)));
    }

    [Fact]
    public void An_edit_of_a_footnote_alone_is_stored() =>
        new Page("# {t}\n\n{body}\n", """{"t":"A","body":"Tides[^1].\n\n[^1]: Daily"}""").Edit("Daily", "Hourly").IsClean("""{"t":"A","body":"Tides[^1].\n\n[^1]: Hourly"}""");

    [Fact]
    public void Text_that_front_matter_takes_for_a_comment_is_reported()
    {
        var page = new Page("---\n# generated\ntitle: {title}\n---\n\n{body}\n", """{"title":"Part","body":"Text."}""");

        page.Edit("Part", "Part #2").NeedsReview(page.Data, "MDT201");
        page.Edit("Part", "Piece").IsClean("""{"title":"Piece","body":"Text."}""");
    }

    [Fact]
    public void Front_matter_keeps_null_and_empty_values_apart() =>
        new Page("---\na: {a}\nb: {b}\nc: {c}\nd: {d}\n---\n").Template.Extract("---\na:\nb: []\nc: {}\nd: \"\"\n---\n").IsClean("""{"a":null,"b":[],"c":{},"d":""}""");

    [Theory]
    [InlineData("# {t}\n\n{on && 'Note: '}{x} Tail\n", "# no heading")]
    [InlineData("# {t}\n\n- {on && 'Note: '}{x}\n- Tail\n", "> no quote")]
    [InlineData("# {t}\n\n{lead} {x}\nTail\n", "``` no fence")]
    [InlineData("# {t}\n\n{on && '**'}{x}{on && '**'} Tail\n", "<div>")]
    [InlineData("# {t}\n\nLead: {x}  \nTail\n", "")]
    [InlineData("# {t}\n\n[Tail]({x})\n", "z %20")]
    public void A_value_whose_neighbours_are_empty_stays_in_its_slot(string template, string value) =>
        new Page(template, $$"""{"t":"A","x":"{{value}}"}""").Edit("# A", "# B").IsClean($$"""{"t":"B","x":"{{value}}"}""");

    [Fact]
    public void A_member_is_not_written_over_a_text()
    {
        var page = new Page("Maker: {maker.name}\n", """{"maker":"Acme"}""");

        page.Sync("Maker: Apex\n").NeedsReview(page.Data, "MDT301");
    }

    [Fact]
    public void A_value_shown_twice_may_be_changed_once_or_alike_but_not_in_two_ways()
    {
        var page = new Page("# {name}\n\nAll about {name}.\n", """{"name":"Tin"}""");

        page.Edit("Tin", "Zinc").IsClean("""{"name":"Zinc"}""");
        page.Edit("# Tin", "# Zinc").IsClean("""{"name":"Zinc"}""");
        Assert.Equal("MDT211", page.Edit("# Tin", "# Zinc").Diagnostics.Single().Code);
        page.Edit("# Tin", "# Zinc", "about Tin", "about Lead").NeedsReview(page.Data, "MDT302");
    }

    [Fact]
    public void Computed_text_may_be_stale_or_right_but_not_edited()
    {
        var page = new Page("# {name} ({name.length} letters)\n", """{"name":"Tin"}""");

        page.Edit("Tin", "Zinc").IsClean("""{"name":"Zinc"}""");
        page.Edit("Tin (3", "Zinc (4").IsClean("""{"name":"Zinc"}""");
        page.Edit("(3", "(9").NeedsReview(page.Data, "MDT207");
    }

    [Fact]
    public void A_random_value_is_no_edit() =>
        new Page("# {{ name }}\n\nBuild {{ math.uuid }}\n", """{"name":"Tin"}""").Edit("Tin", "Zinc").IsClean("""{"name":"Zinc"}""");

    [Fact]
    public void A_default_stands_for_no_value()
    {
        const string Template = "Owner: {owner ?? 'nobody'}, seats: {seats ?? 0}\n";

        new Page(Template).Edit("nobody", "Sales", ": 0", ": 4").IsClean("""{"owner":"Sales","seats":4}""");
        new Page(Template, """{"owner":"Sales","seats":4}""").Edit("Sales", "nobody", ": 4", ": 0").IsClean("""{"owner":null,"seats":0}""");
        new Page(Template).Template.Extract("Owner: nobody, seats: 2").IsClean("""{"seats":2}""");
    }

    [Fact]
    public void A_fallback_edits_the_value_that_it_showed() =>
        new Page("# {label ?? name}\n", """{"name":"Tin"}""").Edit("Tin", "Zinc").IsClean("""{"name":"Zinc"}""");

    [Fact]
    public void Plain_text_reads_back_as_text_and_cannot_take_markup()
    {
        var page = new Page("# {text(title)}\n", """{"title":"a *b* <c>"}""");

        page.Edit(">", "> \\[d\\]").IsClean("""{"title":"a *b* <c> [d]"}""");
        page.Edit("a ", "**a** and ").NeedsReview(page.Data, "MDT209");
        page.Edit("a ", "**a** ").NeedsReview(page.Data, "MDT209");
    }

    [Theory]
    [InlineData("{ok ? 'yes' : 'no'}", """{"ok":true}""", "no", """{"ok":false}""")]
    [InlineData("{!ok ? 'no' : 'yes'}", """{}""", "yes", """{"ok":true}""")]
    [InlineData("{s === 'a' ? 'Open' : s === 'b' ? 'Shut' : 'Other'}", """{"s":"a"}""", "Shut", """{"s":"b"}""")]
    [InlineData("{{ case s }}{{ when 1 }}One{{ when 2 }}Two{{ end }}", """{"s":1}""", "Two", """{"s":2}""")]
    [InlineData("Tin{note && <> ({note})</>}", """{}""", "Tin (soft)", """{"note":"soft"}""")]
    [InlineData("Tin{note && <> ({note})</>}", """{"note":"soft"}""", "Tin", """{"note":""}""")]
    [InlineData("Tin{{ if note }} ({{ note }}){{ end }}", """{"note":"soft"}""", "Tin", """{"note":null}""")]
    [InlineData("{a && b ? 'both' : 'not'}", """{"a":true,"b":false}""", "both", """{"a":true,"b":true}""")]
    public void A_condition_reads_backwards(string template, string data, string document, string expected) =>
        new Page(template + "\n", data).Sync(document + "\n").IsClean(expected);

    [Theory]
    [InlineData("{s === 'a' ? 'Open' : 'Other'}", """{"s":"a"}""", "Other", "MDT209")]
    [InlineData("{n > 3 ? 'many' : 'few'}", """{"n":1}""", "many", "MDT209")]
    [InlineData("{a && b ? 'both' : 'not'}", """{"a":true,"b":true}""", "not", "MDT209")]
    [InlineData("Tin{maker && <> by {maker.name}</>}", """{"maker":{"name":"Acme","id":1}}""", "Tin", "MDT315")]
    public void A_branch_that_no_safe_value_gives_is_reported(string template, string data, string document, string code) =>
        new Page(template + "\n", data).Sync(document + "\n").NeedsReview(data, code);

    [Fact]
    public void The_data_prefix_names_the_data_itself_when_it_has_no_such_key()
    {
        new Page("# {data.title}\n", """{"title":"A"}""").Sync("# B\n").IsClean("""{"title":"B"}""");
        new Page("# {data.title}\n", """{"data":{"title":"A"}}""").Sync("# B\n").IsClean("""{"data":{"title":"B"}}""");
    }

    [Theory]
    [InlineData("null")]
    [InlineData("7")]
    public void A_number_can_be_cleared_where_another_item_has_none(string other)
    {
        var page = new Page("<Table rows={rows} columns={['name', 'count']} />\n", $$"""{"rows":[{"name":"Bolt","count":5},{"name":"Nut","count":{{other}}}]}""");

        var result = page.Edit("5", "");

        Assert.Equal(other == "null" ? (ResultStatus.Clean, "null") : (ResultStatus.Review, "5"), (result.Status, Page.Text(result.Data["rows"][0]["count"])));
    }
}
