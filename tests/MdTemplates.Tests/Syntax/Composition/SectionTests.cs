namespace MdTemplates.Tests.Syntax.Composition;

public sealed class SectionTests
{
    [Theory]
    [InlineData("{/* section: intro */}\n# {title}\n\n{/* section: rest */}\n\nBy {team}\n", "section:")]
    [InlineData("{/* c:intro */}\n# {title}\n\n{/* c:rest */}\nBy {team}\n", "c:")]
    [InlineData("{{ # section: intro }}\n# {{ title }}\n\n{{~ # section: rest ~}}\nBy {{ team }}\n", "section:")]
    public void A_section_renders_and_syncs_on_its_own(string text, string marker)
    {
        var template = new Site(text) { Options = new() { SectionMarker = marker } }.Template;
        var data = Page.Json("""{"title":"T","team":"Search"}""");

        Assert.Equal(["intro", "rest"], template.Sections);
        Assert.Equal("# T\n", template.Section("intro").Render(data));
        template.Section("rest").Sync(data, "By Storage\n").IsClean("""{"title":"T","team":"Storage"}""");
        Assert.Contains("It has 'intro', 'rest'.", Assert.Throws<TemplateException>(() => template.Section("end")).Message);
    }

    [Fact]
    public void A_sections_table_finds_its_columns() =>
        new Site("<Table rows={ys} />\n\n{/* section: a */}\n<Table rows={xs} />\n").Template.Section("a")
            .Sync(Page.Json("""{"xs":[{"n":"a"}]}"""), "| n |\n|---|\n| b |\n").IsClean("""{"xs":[{"n":"b"}]}""");

    [Fact]
    public void A_section_sees_the_variables_set_before_it() =>
        Assert.Equal("3", new Site("{{ n = 0; for x in xs; n = n + x; end }}Top{{ # section: sum }}{{ n }}").Template.Section("sum").Render(Page.Json("""{"xs":[1,2]}""")));

    [Theory]
    [InlineData("{/* section: a */}\n{/* section: a */}\n")]
    [InlineData("{/* section: */}")]
    [InlineData("{ok && <>{/* section: a */}x</>}")]
    [InlineData("{{ # section: a }}{{ # section: a }}")]
    [InlineData("{{ for x in xs }}{{ # section: a }}{{ end }}")]
    [InlineData("{{ if ok }}x{{ # section: a }}y{{ end }}")]
    public void A_repeated_unnamed_or_nested_section_is_an_error(string text) => Assert.Equal("MDT167", new Site(text).Fault.Code);
}
