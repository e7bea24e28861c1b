namespace MdTemplates.Tests.Matching;

public class AmbiguityTests
{
    private static readonly Page Place = new("Made in {town} {region}.\n", """{"town":"Port Ellen","region":"Islay"}""");

    [Theory]
    [InlineData("Made in {town} {region}.", "Made in Port Ellen Islay.")]
    [InlineData("{intro}\n\n{body}", "One.\n\nTwo.\n\nThree.")]
    [InlineData("{a}\n\n## Notes\n\n{b}", "One.\n\n## Notes\n\nTwo.\n\n## Notes\n\nThree.")]
    [InlineData("{width}{unit}", "12px")]
    public void With_no_original_two_equal_readings_ask_for_review(string template, string document)
    {
        var result = new Page(template).Template.Extract(document);

        Assert.Equal(ResultStatus.Review, result.Status);
        Assert.All(result.Diagnostics, diagnostic => Assert.Equal("MDT206", diagnostic.Code));
    }

    [Theory]
    [InlineData("Islay", "Jura", """{"town":"Port Ellen","region":"Jura"}""")]
    [InlineData("Ellen", "Askaig", """{"town":"Port Askaig","region":"Islay"}""")]
    [InlineData("Port", "Old Port", """{"town":"Old Port Ellen","region":"Islay"}""")]
    public void The_original_settles_where_a_value_ends(string word, string edit, string data) => Place.Edit(word, edit).IsClean(data);

    [Fact]
    public void A_word_between_two_slots_could_be_either() => Place.Edit("Ellen Islay", "Ellen South Islay").NeedsReview(Place.Data, "MDT206");

    [Fact]
    public void A_word_in_the_place_of_an_empty_value_could_be_its_neighbours()
    {
        var page = new Page("- {count} {unit} {name}\n", """{"count":2,"unit":"","name":"large eggs"}""");

        page.Edit("large", "extra large").NeedsReview(page.Data, "MDT206");
        page.Edit("2", "3", "eggs", "pears").IsClean("""{"count":3,"unit":"","name":"large pears"}""");
    }

    [Fact]
    public void A_value_that_does_not_fit_its_type_puts_its_line_in_doubt()
    {
        var page = new Page("- {count} {unit} {name}\n", """{"count":300,"unit":"ml","name":"milk"}""");

        Assert.All(page.Edit("300 ml", "10 fl oz").Changes, change => Assert.True(change.IsHeld));
        Assert.Equal([true, true], page.Edit("300 ml", "ten oz").Changes.Select(change => change.IsHeld));
    }

    [Fact]
    public void An_edited_paragraph_stays_with_its_value() => new Page("{intro}\n\n{body}\n", """{"intro":"Tides turn twice a day.\n\nThe moon pulls them.","body":"Boats wait."}""")
        .Edit("pulls them", "drags them").IsClean("""{"intro":"Tides turn twice a day.\n\nThe moon drags them.","body":"Boats wait."}""");

    [Fact]
    public void A_paragraph_between_two_slots_could_be_either()
    {
        var page = new Page("{intro}\n\n{body}\n", """{"intro":"Tides turn.","body":"Boats wait."}""");

        page.Edit("Boats", "Gulls circle.\n\nBoats").NeedsReview(page.Data, "MDT206");
    }

    [Fact]
    public void An_item_that_holds_the_separator_stays_whole() => new Page("Tags: {tags.join(', ')}\n", """{"tags":["salt, coarse","pepper"]}""")
        .Edit("pepper", "pepper, mace").IsClean("""{"tags":["salt, coarse","pepper","mace"]}""");

    [Fact]
    public void Lines_that_an_editor_rewrapped_keep_their_items() => new Page("# {t}\n\n{lines.map(l => l)}\n", """{"t":"A","lines":["one two","three four"]}""")
        .Sync("# B\n\none two three\nfour\n").IsClean("""{"t":"B","lines":["one two","three four"]}""");

    [Fact]
    public void A_new_heading_without_the_rest_of_its_item_is_held()
    {
        var page = new Page("{parts.map(p => `### ${p.name}\n\n- **Stock:** ${p.stock}\n\n${p.about}`).join('\\n\\n')}\n", """{"parts":[{"name":"Bolt","stock":4,"about":"Steel."}]}""");

        page.Sync(page.Markdown + "\n### Nut\n\nBrass.\n").NeedsReview(page.Data, "MDT311");
    }

    [Theory]
    [InlineData("- {name} ({note})\n", "Dune (remote) (classic)", "MDT311")]
    [InlineData("- {name}: {note}\n", "Dune: Part Two: classic", "MDT206")]
    public void New_text_that_repeats_the_mark_between_two_values_may_belong_to_either(string template, string line, string code)
    {
        var page = new Page(template, """{"name":"Dune","note":"classic"}""");

        page.Sync($"- {line}\n").NeedsReview(page.Data, code);
    }

    [Fact]
    public void A_new_item_may_leave_out_its_optional_paragraph() =>
        new Page("# Tables\n\n{tables.map(t => <>\n## {t.name}\n\n{t.note && <>{t.note}</>}\n\nColumns: {t.columns}\n</>)}\n", """{"tables":[]}""")
            .Sync("# Tables\n\n## orders\n\nColumns: id\n").IsClean("""{"tables":[{"name":"orders","columns":"id"}]}""");
}
