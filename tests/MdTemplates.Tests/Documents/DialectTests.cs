using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Documents;

public class DialectTests
{
    [Theory]
    [InlineData("See **[the map](map.md)** first.", "See [**the map**](map.md) first.")]
    [InlineData("See [*the map*](map.md) first.", "See *[the map](map.md)* first.")]
    [InlineData("```\nrow  \noar\n```", "```\nrow\noar\n```")]
    [InlineData("船は朝に出ます。", "船は朝に\n出ます。")]
    [InlineData("Sail at dawn.", "\u200FSail at dawn.")]
    [InlineData("Sail at ~dawn~ noon.", "Sail at ~~dawn~~ noon.")]
    public void An_editors_spelling_is_an_edit_only_by_hand(string stored, string saved)
    {
        var page = Body($"Old start.\n\n{stored}");
        Assert.Equal($"New start.\n\n{stored}", Clean(page.Edit(EditedBy.Editor, stored, saved, "Old", "New")));
        Assert.Equal($"New start.\n\n{saved}", Clean(page.Edit(EditedBy.Hand, stored, saved, "Old", "New")));
    }

    [Fact]
    public void Wrapped_ideographs_may_be_joined_with_a_space() =>
        Assert.Equal("船は朝に\n出ます。", Clean(Body("船は朝に\n出ます。").Edit(EditedBy.Editor, "に\n出", "に 出")));

    [Theory]
    [InlineData("```\n{body}\n```\n", "one\ntwo \nthree")]
    [InlineData("{body}\n", "```\none\ntwo \nthree\n```")]
    public void Untouched_lines_of_code_keep_their_spaces(string template, string stored)
    {
        var page = Body(stored, template);
        Assert.Equal(stored.Replace("one", "1").Replace("three", "3"), Clean(page.Edit(EditedBy.Editor, "one", "1", "two ", "two", "three", "3")));
        Assert.Equal(stored.Replace("one", "1  "), Clean(page.Edit("one", "1  ")));
        Assert.Equal(stored.Replace("two ", "two"), Clean(page.Edit(EditedBy.Hand, "two ", "two")));
    }

    [Theory]
    [InlineData("残り{body}枚\n", "残り 8 枚\n")]
    [InlineData("**残数：**{body}\n", "**残数：** 8\n")]
    [InlineData("[{body}](map.md)\n", "[8](map.md)\n")]
    public void A_space_beside_a_slot_among_ideographs_is_spelling(string template, string edited) =>
        Assert.Equal("8", Clean(Body("7", template).Sync(edited)));

    [Theory]
    [InlineData("```sh\nrow boat\n```", "    row boat")]
    [InlineData("```sh title=\"a\"\nrow boat\n```", "```sh\nrow boat\n```")]
    [InlineData("## Tides {#tides}", "## Tides")]
    [InlineData("| a | b |\n|:-:|--:|\n| 1 | 2 |", "| a | b |\n|---|---|\n| 1 | 2 |")]
    [InlineData("!!! tip\n\n    Reef early.", "!!! tip\n\n```text\nReef early.\n```")]
    [InlineData("!!! tip\n\n    Reef early.", "!!! tip\n\nReef early.")]
    [InlineData("{{< chart\nport=\"Ely\"\n>}}", "{{< chart\n\nport=\"Ely\"\n\n> }}")]
    [InlineData("{% for a in b %}\n- {{ a }}\n{% endfor %}", "{% for a in b %}\n\n- {{ a }}\n\n{% endfor %}")]
    [InlineData("{{< list a/_x b=\"c._\" >}}", "{{< list a/\\*x b=\"c.\\_\" >}}")]
    [InlineData("Use <Knot kind=\"reef\" /> here.", "Use &lt;Knot kind=\"reef\" /&gt; here.")]
    [InlineData("````md\n```js\nrow()\n```\n````\n\nOr:\n\n```sh\nsail\n```", "```md\n```js\nrow()\n```\n```\n\nOr:\n\n```sh\nsail\n```")]
    [InlineData("**See [the map](map.md) now**", "**See** [**the map**](map.md) **now**")]
    [InlineData("Run **`row`** now.", "Run `row` now.")]
    public void Bent_markup_is_held_and_the_edit_beside_it_is_applied(string stored, string saved)
    {
        var result = Body($"The old boat is here.\n\n{stored}").Edit(EditedBy.Editor, stored, saved, "old", "**new**, red");
        Assert.Equal($"The **new**, red boat is here.\n\n{stored}", (string)result.Data["body"]);
        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == "MDT308");
    }

    [Theory]
    [InlineData("Sum $a_1 * b_2$ for the crew.", "crew", "**crew**")]
    [InlineData("Call {{ page.port }} at dawn today.", "at dawn", "at [dawn](dawn.md),")]
    [InlineData("Stow the oars.\n{: .note }", "oars", "sails")]
    [InlineData("import Map from './map'\nimport Key from './key'\n\nStow the oars.", "oars", "sails")]
    [InlineData(":::tip\nStow the oars.\n:::", "oars.", "oars.\nThen rest.")]
    [InlineData("| page | use |\n|---|---|\n| [[Knots\\|ties]] | daily |", "daily", "weekly")]
    [InlineData("```sh\nrow boat\n```", "```sh", "```bash")]
    [InlineData("```sh\nif a\nrow\n```", "row", "  row")]
    [InlineData("Stow the oars. Then rest.", " Then", "\n\nThen")]
    public void A_writers_edit_beside_a_sites_syntax_is_clean(string stored, string old, string typed) =>
        Assert.Equal(stored.Replace(old, typed), Clean(Body(stored).Edit(EditedBy.Editor, old, typed)));

    [Fact]
    public void An_escaped_tag_is_a_sign_of_an_editor()
    {
        var result = Body("Ask [us]({{ site.url }}/help) at dawn.").Edit("[us](", @"\[us]\(", "dawn", "noon");
        Assert.Equal("Ask [us]({{ site.url }}/help) at noon.", Clean(result));
    }

    [Theory]
    [InlineData(":::tip\n{body}\n:::\n", ":::tip\nOne.\n\n- two\n:::\n")]
    [InlineData("::: tip Take care\n{body}\n:::\n", "::: tip Take care\nOne.\n\n- two\n:::\n")]
    [InlineData("!!! note \"Care\"\n    {body}\n\nEnd.\n", "!!! note \"Care\"\n    One.\n\n    - two\n\nEnd.\n")]
    [InlineData("> [!NOTE]\n> {body}\n", "> [!NOTE]\n> One.\n>\n> - two\n")]
    public void A_slot_in_a_container_takes_blocks(string template, string markdown)
    {
        var page = Body("One.\n\n- two", template);
        Assert.Equal(markdown, page.Markdown);
        page.Template.Extract(markdown).IsClean(page.Data);
        Assert.Equal("One.\n\n- two", Clean(Body("One.", template).Sync(markdown)));
        Assert.Equal("One.\n\n- two", Clean(Body("", template).Sync(markdown)));
        Assert.Equal("One.\n\n- six", Clean(page.Edit(EditedBy.Editor, "two", "six")));
    }

    [Theory]
    [InlineData(":::tip\n{body}\n:::\n", ":::tip\n\nRow far.\n\n:::\n")]
    [InlineData(":::tip\n{body}\n:::\n", ":::tip Row far. :::\n")]
    [InlineData("!!! note\n    {body}\n", "!!! note\n\n    Row far.\n")]
    [InlineData("!!! note\n    {body}\n", "!!! note\nRow far.\n")]
    [InlineData("!!! note\n    {body}\n", "!!! note Row far.\n")]
    [InlineData("> [!NOTE]\n> {body}\n", "> \\[!NOTE\\]\n>\n> Row far.\n")]
    [InlineData("> [!NOTE]\n> {body}\n", "> \\[!NOTE] Row far.\n")]
    public void The_line_ends_at_a_containers_markers_are_spelling(string template, string edited) =>
        Assert.Equal("Row far.", Clean(Body("Row home.", template).Sync(edited)));

    [Theory]
    [InlineData("\"{body}\"", "a \"b\" c:\\d\ne\u001B", "\"a \\\"b\\\" c:\\\\d\\ne\\u001B\"")]
    [InlineData("'{body}'", "c:\\d", "'c:\\d'")]
    [InlineData("'It is {body}!'", "Al's", "\"It is Al's!\"")]
    [InlineData("'''{body}'''", "a'''b", "\"\"\"a'''b\"\"\"")]
    [InlineData("{body}", "two words", "\"two words\"")]
    [InlineData("{body}", "2031-04-05", "2031-04-05")]
    [InlineData("\"{body}\"", "a\n+++\nb", "\"a\\n+++\\nb\"")]
    public void Toml_front_matter_takes_any_text(string slot, string value, string written)
    {
        var template = $"+++\ntitle = {slot}\n+++\n\nText.\n";
        var page = Body(value, template);
        Assert.Equal($"+++\ntitle = {written}\n+++\n\nText.\n", page.Markdown);
        page.Template.Extract(page.Markdown).IsClean(page.Data);
        Assert.Equal(value, Clean(Body("old", template).Sync(page.Markdown)));
    }

    [Fact]
    public void Toml_lists_and_tables_read_back_and_a_new_key_is_stray()
    {
        var page = new Page("+++\ntitle = \"{title}\"\ntags = {tags}\n\n[boat]\noars = {oars} # each side\n+++\n", """{"title":"Log","tags":["a","b"],"oars":2}""");
        Assert.Equal("""{"title":"Log","tags":["a","b","c"],"oars":4}""", Page.Text(page.Edit("\"b\"]", "\"b\", \"c\"]", "= 2", "= 4").Data));
        var result = page.Edit("tags =", "slug = \"log\"\ntags =");
        Assert.Equal((ResultStatus.Review, Page.Text(page.Data)), (result.Status, Page.Text(result.Data)));
    }

    [Fact]
    public void A_definition_list_takes_an_entry_after_a_blank_line()
    {
        var page = new Page("{terms.map(x => <>\n{x.term}\n: {x.text}\n\n</>)}\n", """{"terms":[{"term":"Bow","text":"The front."}]}""");
        page.Template.Extract("Bow\n: The front.\n\nStern\n: The back.\n")
            .IsClean("""{"terms":[{"term":"Bow","text":"The front."},{"term":"Stern","text":"The back."}]}""");
    }

    [Fact]
    public void A_wikilink_that_splits_a_cell_is_held()
    {
        var page = new Page("<Table rows={rows} />\n", """{"rows":[{"name":"Reef","see":"none","note":""}]}""");
        var result = page.Edit("none", "[[Knots|ties]]");
        Assert.Equal((ResultStatus.Review, Page.Text(page.Data)), (result.Status, Page.Text(result.Data)));
    }

    [Theory]
    [InlineData("{{< toc >}}", @"\{\{< toc >\}\}", "{%{{{< toc >}}}%}")]
    [InlineData("{% raw %}", @"\{% raw %\}", "{% raw %}")]
    [InlineData("{{ site.url }}", @"\{\{ site.url \}\}", "{%{{{ site.url }}}%}")]
    [InlineData("<Badge text=\"new\" />", "{'<Badge text=\"new\" />'}", "<Badge text=\"new\" />")]
    [InlineData("import Tabs from 'tabs'", "{'import'} Tabs from 'tabs'", "import Tabs from 'tabs'")]
    public void A_template_holds_a_sites_tag_as_text(string tag, string mdx, string scriban)
    {
        foreach (var page in new[] { Body("Row.", $"{mdx}\n\n{{body}}\n"), Body("Row.", $"{scriban}\n\n{{{{ body }}}}\n") })
        {
            Assert.Equal($"{tag}\n\nRow.\n", page.Markdown);
            Assert.Equal("Sail.", Clean(page.Edit("Row", "Sail")));
        }
    }

    [Theory]
    [InlineData("{{< toc >}}", TemplateSyntax.Mdx, @"\{\{< toc >\}\}")]
    [InlineData("{% if a %}", TemplateSyntax.Mdx, @"\{% if a %\}")]
    [InlineData("# Tides {#tides}", TemplateSyntax.Mdx, @"\{#tides\}")]
    [InlineData("<Note>a</Note>", TemplateSyntax.Mdx, "{'<Badge />'}")]
    [InlineData("{{< toc >}}", TemplateSyntax.Scriban, "{%{ and }%}")]
    public void The_error_for_a_sites_tag_says_how_to_escape_it(string template, TemplateSyntax syntax, string fix) =>
        Assert.Contains(
            fix, Assert.Throws<TemplateException>(() => MarkdownTemplate.Parse(template, new TemplateOptions { Syntax = syntax })).Diagnostics[0].Message);

    [Fact]
    public void So_does_the_warning_for_one_that_reads_as_a_list() =>
        Assert.Contains("{'<Badge />'}", Assert.Single(MarkdownTemplate.Parse("<Tabs>a</Tabs>").Diagnostics).Message);

    private static Page Body(string text, string template = "{body}\n") => new(template, new JsonObject { ["body"] = text }.ToJsonString());

    private static string Clean(SyncResult<JsonNode> result)
    {
        Assert.True(result.Status == ResultStatus.Clean, string.Join('\n', result.Diagnostics));
        return (string)result.Data["body"];
    }
}
