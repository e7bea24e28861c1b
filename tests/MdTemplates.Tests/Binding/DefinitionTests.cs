namespace MdTemplates.Tests.Binding;

/// <summary>Link and footnote definitions are content.</summary>
public class DefinitionTests
{
    private const string Template = "## One\n\n{a}\n\n## Two\n\n{b}\n";
    private const string Apart = """{"a":"See [the map][m] and [[tides]].","b":"More.\n\n[m]: /map\n[old]: /old"}""";

    private const string Changelog = """
        {releases.map(r => <>
          ## [{r.version}] - {r.date}

          {r.notes}
        </>)}

        ## Links

        {releases.map(r => `[${r.version}]: ${r.url}`).join('\n')}

        """;

    private const string Releases = """
        {"releases":[{"version":"1.1.0","date":"2031-02-01","notes":"Charts.","url":"https://example.org/v1.0...v1.1"},{"version":"1.0.0","date":"2031-01-01","notes":"Maps.","url":"https://example.org/v1_0"}]}
        """;

    [Theory]
    [InlineData("/map", "/chart")]
    [InlineData("\n[old]: /old", "")]
    [InlineData("[m]: /map\n", "")]
    [InlineData("[old]: /old", "[old]: /old\n[tides]: /tides")]
    public void Changing_deleting_or_adding_one_is_that_edit_and_no_other(string before, string after)
    {
        var expected = Apart.Replace(before.Replace("\n", @"\n"), after.Replace("\n", @"\n"));
        new Page(Template, Apart).Edit(before, after).IsClean(expected);
        new Page(Template, Apart).Edit(EditedBy.Editor, before, after).IsClean(expected);
    }

    [Fact]
    public void So_is_moving_one() => new Page(Template, Apart).Edit("[m]: /map\n", "", "]].\n", "]].\n\n[m]: /map\n")
        .IsClean("""{"a":"See [the map][m] and [[tides]].\n\n[m]: /map","b":"More.\n\n[old]: /old"}""");

    [Fact]
    public void Renumbering_changes_the_links_and_the_definitions_together() =>
        new Page(Template, Apart).Edit("[m]", "[1]").IsClean(Apart.Replace("[m]", "[1]"));

    [Theory]
    [InlineData("[map][1]", "[1]: /map")]
    [InlineData("map[^1]", "[^1]: Folded.")]
    public void A_new_one_goes_with_the_value_that_uses_it(string use, string definition) =>
        new Page(Template, """{"a":"A map.","b":"More."}""").Edit("map", use, "More.\n", $"More.\n\n{definition}\n").IsClean($$"""{"a":"A {{use}}.\n\n{{definition}}","b":"More."}""");

    [Fact]
    public void A_link_in_a_cell_whose_definition_has_no_home_becomes_an_inline_one() =>
        new Page("| a |\n|---|\n| {a} |\n", """{"a":"map"}""").Edit("map |\n", "[map][1] |\n\n[1]: /map\n").IsClean("""{"a":"[map](/map)"}""");

    [Fact]
    public void One_that_fits_no_value_is_reported() =>
        new Page("{a}\n\n## End\n", """{"a":"A.\n\n[x]: /x"}""").Edit("\n\n[x]: /x", "", "End\n", "End\n\n[x]: /x\n").NeedsReview("""{"a":"A."}""", "MDT201");

    [Fact]
    public void Footnotes_that_an_editor_gathered_at_the_end_stay_with_their_values() =>
        new Page(Template, """{"a":"Dry it.[^a]\n\n[^a]: Not too fast.","b":"Ask."}""").Edit("[^a]: Not too fast.\n\n", "", "Ask.\n", "Ask us.\n\n[^a]: Not so fast.\n", "## Two", "Two\n---")
            .IsClean("""{"a":"Dry it.[^a]\n\n[^a]: Not so fast.","b":"Ask us."}""");

    [Fact]
    public void Those_that_a_loop_writes_read_backwards()
    {
        var page = new Page(Changelog, Releases);
        page.Template.Extract(page.Markdown).IsClean(Releases);
        page.Edit("v1_0", "v1_0_0").IsClean(Releases.Replace("v1_0", "v1_0_0"));
        page.Edit("## [1.1.0]", "## [1.2.0] - 2031-03-01\n\nTides.\n\n## [1.1.0]", "[1.1.0]: ", "[1.2.0]: https://example.org/v1.2\n[1.1.0]: ")
            .IsClean(Releases.Replace("[{", """[{"version":"1.2.0","date":"2031-03-01","notes":"Tides.","url":"https://example.org/v1.2"},{"""));
    }
}
