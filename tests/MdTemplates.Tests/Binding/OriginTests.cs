using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Binding;

public class OriginTests
{
    private const string Gear = """{"xs":[{"n":"rope","d":"Twenty metres","id":1},{"n":"anchor","d":"Galvanised steel","id":2}],"pick":"rope"}""";
    private const string Log = """{"cs":[{"year":2030,"text":"Night mode","sha":"a"},{"year":2031,"text":"Tide alerts","sha":"b"},{"year":2030,"text":"Quick start","sha":"c"}]}""";
    private const string Groups =
        "{Object.entries(Object.groupBy(cs, c => c.year)).map(([year, all]) => <>\n  ## {year}\n\n  {all.map(c => <>- {c.text}</>)}\n</>)}\n";
    private const string Issues = """{"labels":["Bug","Idea"],"issues":{"Bug":["crash on start"],"Idea":["dark mode"]}}""";

    public static TheoryData<string> Sorted =>
    [
        "{xs.toSorted((a, b) => a.n.localeCompare(b.n)).map(x => <>- {x.n}: {x.d}</>)}\n",
        "export const sorted = [...xs].sort((a, b) => a.n < b.n ? -1 : 1)\n\n{sorted.map(x => <>- {x.n}: {x.d}</>)}\n",
        "{{ for x in xs | array.sort 'n' }}- {{ x.n }}: {{ x.d }}\n{{ end }}",
        "{{ sorted = array.sort xs 'n' }}{{ for x in sorted }}{{ d = x.d }}- {{ x.n }}: {{ d }}\n{{ end }}",
    ];

    public static TheoryData<string> ByLabel =>
    [
        "{labels.map(l => <>\n  ## {l}\n\n  {issues[l].map(i => <>- {i}</>)}\n</>)}\n",
        "{{ for l in labels }}## {{ l }}\n\n{{ for i in issues[l] }}- {{ i }}\n{{ end }}\n{{ end }}",
    ];

    [Theory]
    [InlineData("Is {xs.find(x => x.n === pick).d}.\n")]
    [InlineData("export const one = xs.find(x => x.id === 1)\n\nIs {one.d ?? 'unknown'}.\n")]
    [InlineData("export const one = xs[0]\n\nIs {one.d}.\n")]
    [InlineData("Is {xs.map(x => x.d).toSorted().at(-1)}.\n")]
    [InlineData("{xs.concat([]).map(({ n, d }) => ({ name: n, text: d })).map(x => <>- {x.name}: {x.text}</>)}\n")]
    [InlineData("Is {{ (xs | array.first).d }}.\n")]
    [InlineData("{{ one = xs[0] }}{{ 'Is ' + one.d + '.' }}\n")]
    [InlineData("{{ last = xs | array.sort 'n' | array.last }}Is {{ last.d }}.\n")]
    [InlineData("{{ d = '' }}{{ for x in xs }}{{ if x.n == pick; d = x.d; end }}{{ end }}Is {{ d }}.\n")]
    public void A_value_stays_editable_however_it_is_reached(string template) =>
        new Page(template, Gear).Edit("Twenty metres", "Twenty feet").IsClean(Gear.Replace("metres", "feet"));

    [Theory]
    [MemberData(nameof(Sorted))]
    public void A_sorted_list_gains_and_loses_items_and_keeps_its_own_order(string template)
    {
        var page = new Page(template, Gear);

        page.Edit("- anchor", "- winch: Brass\n- anchor").IsClean(Gear.Replace("2}]", """2},{"n":"winch","d":"Brass"}]"""));
        page.Edit("- rope: Twenty metres\n", "").IsClean("""{"xs":[{"n":"anchor","d":"Galvanised steel","id":2}],"pick":"rope"}""");
        page.Edit("Galvanised", "Stainless").IsClean(Gear.Replace("Galvanised", "Stainless"));
        page.Sync("- rope: Twenty metres\n- anchor: Galvanised steel\n").NeedsReview(Gear, "MDT209");
    }

    [Fact]
    public void A_row_gets_its_groups_value_in_the_fields_type()
    {
        var page = new Page(Groups, Log);

        page.Edit("- Tide alerts", "- Tide alerts\n- Maps").IsClean(Log.Replace("\"c\"}", "\"c\"},{\"year\":2031,\"text\":\"Maps\"}"));
        page.Edit("- Quick start\n", "", "- Tide alerts", "- Tide alerts\n- Quick start")
            .IsClean(Log.Replace("2030,\"text\":\"Quick", "2031,\"text\":\"Quick"));
        page.Edit("- Tide alerts\n", "- Tide alerts\n\n## 2032\n\n- Maps\n").IsClean(Log.Replace("\"c\"}", "\"c\"},{\"year\":2032,\"text\":\"Maps\"}"));
        page.Edit("- Night mode\n", "").IsClean(Log.Replace("""{"year":2030,"text":"Night mode","sha":"a"},""", ""));
        Assert.Equal(ResultStatus.Review, page.Edit("2031", "2040").Status);
        new Page(Groups.Replace("{all.map(c => <>- {c.text}</>)}", "<List items={all} label=\"text\" />"), Log).Edit("- Tide alerts", "- Tide alerts\n- Maps")
            .IsClean(Log.Replace("\"c\"}", "\"c\"},{\"year\":2031,\"text\":\"Maps\"}"));
    }

    [Theory]
    [MemberData(nameof(ByLabel))]
    public void A_list_that_is_looked_up_is_edited_in_place(string template) =>
        new Page(template, Issues).Edit("- dark mode", "- dark mode\n- maps").IsClean(Issues.Replace("\"dark mode\"", "\"dark mode\",\"maps\""));

    [Theory]
    [MemberData(nameof(ByLabel))]
    public void Renaming_a_lookups_key_is_held(string template) => new Page(template, Issues).Edit("Bug", "Bugs").NeedsReview(Issues, "MDT317");

    [Fact]
    public void A_key_may_change_to_another_that_is_there() =>
        new Page("Pick: {pick}\n\nIs {xs.find(x => x.n === pick).d}.\n", Gear).Edit("rope", "anchor").IsClean(Gear.Replace(":\"rope\"}", ":\"anchor\"}"));

    [Fact]
    public void Deleting_a_looked_up_row_does_not_rename_its_neighbours()
    {
        const string Crew = """{"crew":["a","b","c"],"people":{"a":{"name":"Arla"},"b":{"name":"Brun"},"c":{"name":"Cato"}}}""";
        var page = new Page("{crew.map(id => <>- {people[id].name}</>)}\n", Crew);

        page.Edit("- Brun\n", "").IsClean(Crew.Replace("\"b\",", ""));
        page.Edit("Brun", "Elka").NeedsReview(Crew, "MDT309");
    }

    [Theory]
    [InlineData("Is {xs.find(x => x.id === 1).n}.\n")]
    [InlineData("{xs.map(x => x.n).map(n => <>- {n}</>)}\n")]
    [InlineData("{{ xs | array.map 'n' | array.join ', ' }}\n")]
    [InlineData("{{ func all(a) }}{{ for x in a }}- {{ x.n }}\n{{ end }}{{ end }}{{ all xs }}")]
    public void A_found_item_is_not_given_a_strangers_name(string template)
    {
        var page = new Page(template, Gear);

        page.Edit("rope", "winch").NeedsReview(Gear, "MDT309");
        page.Edit("rope", "ropes").IsClean(Gear.Replace("\"n\":\"rope", "\"n\":\"ropes"));
    }

    [Fact]
    public void A_lookup_that_now_shows_another_entry_renames_neither()
    {
        var page = new Page("State: {names[state]}\n", """{"state":"a","names":{"a":"Open","b":"Closed"}}""");

        page.Edit("Open", "Closed").NeedsReview(page.Data, "MDT309");
    }

    [Theory]
    [InlineData("{readonly(xs).map(x => <>- {x.d}</>)}\n")]
    [InlineData("{{ for x in xs | readonly }}- {{ x.d }}\n{{ end }}")]
    public void All_that_is_in_a_read_only_list_is_read_only(string template) =>
        Assert.Equal((ResultStatus.Review, Gear), new Page(template, Gear).Edit("metres", "long metres") is var result
            ? (result.Status, Page.Text(result.Data)) : default);

    [Fact]
    public void A_stranger_in_a_computed_list_gets_no_hidden_fields() =>
        new Page("{xs.concat([]).map(x => <>- {x.n}: {x.d}</>)}\n", Gear).Edit("rope: Twenty metres", "winch: Brass").NeedsReview(Gear, "MDT309");

    [Theory]
    [InlineData("{xs.map(x => <>- {readonly(x.n)}: {x.d}</>)}\n")]
    [InlineData("{{ for x in xs }}- {{ x.n | readonly }}: {{ x.d }}\n{{ end }}")]
    public void Read_only_text_fixes_its_list_and_names_its_items(string template)
    {
        var page = new Page(template, Gear);

        page.Edit("Twenty metres", "Hemp", "Galvanised steel", "Iron").IsClean(Gear.Replace("Twenty metres", "Hemp").Replace("Galvanised steel", "Iron"));
        page.Edit("rope", "ropes", "steel", "iron").NeedsReview(Gear.Replace("steel", "iron"), "MDT217");
        page.Edit("- rope: Twenty metres\n", "").NeedsReview(Gear, "MDT217");
        Assert.Equal(
            Gear, Page.Text(page.Sync("- anchor: Galvanised steel\n- rope: Twenty metres\n") is { Status: ResultStatus.Review } moved ? moved.Data : null));
    }

    [Fact]
    public void Read_only_texts_that_repeat_name_their_items_by_their_order()
    {
        const string Codes = """{"xs":[{"n":"400","d":"Bad id","id":1},{"n":"404","d":"No boat","id":2},{"n":"400","d":"Bad name","id":3}]}""";
        var page = new Page("{xs.map(x => <>- {readonly(x.n)}: {x.d}</>)}\n", Codes);

        page.Sync("- 400: Wrong\n- 404: Gone\n- 400: Refused\n", new() { EditedBy = EditedBy.Editor })
            .IsClean(Codes.Replace("Bad id", "Wrong").Replace("No boat", "Gone").Replace("Bad name", "Refused"));
        page.Sync("* 400: Bad name\n* 404: No boat\n* 400: Bad id\n").NeedsReview(Codes, "MDT209");
    }

    [Theory]
    [InlineData("{Object.entries(of).map(([k, p]) => <>- {k}: {resolve(p).text}</>)}\n")]
    [InlineData("{{ for p in of }}- {{ p.key }}: {{ (resolve p.value).text }}\n{{ end }}")]
    public void A_reference_is_followed_to_its_end_and_never_round_a_circle(string template)
    {
        const string Refs = """{"of":{"a":{"$ref":"#/x~1y"},"b":{"$ref":"#/of/b"}},"x/y":{"$ref":"#/z"},"z":{"text":"The port to use"}}""";

        new Page(template, Refs).Edit("port to", "TCP port to").IsClean(Refs.Replace("port to", "TCP port to"));
    }

    [Theory]
    [InlineData("{leaves(data).map(l => <>- {l.path} = {l.value}</>)}\n")]
    [InlineData("{{ for l in (leaves this) }}- {{ l.path }} = {{ l.value }}\n{{ end }}")]
    public void Leaves_are_the_nested_values_themselves(string template)
    {
        var page = new Page(template, """{"menu":{"open":"Open","sizes":[3]},"quit":null}""");

        page.Edit("Open", "Öffnen", "= 3", "= 4", "quit =", "quit = Ende").IsClean("""{"menu":{"open":"Öffnen","sizes":[4]},"quit":"Ende"}""");
        Assert.Equal(ResultStatus.Review, page.Edit("menu.open", "menu.start").Status);
    }

    [Theory]
    [InlineData("{Object.entries(v).map(([k, x]) => <>- {k}: {comment(x)}</>)}\n")]
    [InlineData("{leaves(v).map(l => <>- {l.key}: {comment(l.value)}</>)}\n")]
    [InlineData("{{ for e in v }}- {{ e.key }}: {{ e.value | comment }}\n{{ end }}")]
    public void A_comment_is_a_member_that_no_loop_shows(string template)
    {
        var page = new Page(template, """{"v":{"tag":null,"#comment:tag":"The image","size":2}}""");

        Assert.Equal("- tag: The image\n- size: \n", page.Markdown);
        page.Edit("image", "image's tag", "size: ", "size: How many").IsClean("""{"v":{"tag":null,"#comment:tag":"The image's tag","size":2,"#comment:size":"How many"}}""");
    }

    [Theory]
    [InlineData("{place(a.b[1]).join('/')}", TemplateSyntax.Mdx)]
    [InlineData("{{ place a.b[1] | array.join '/' }}", TemplateSyntax.Scriban)]
    public void A_place_is_the_keys_that_lead_to_a_value(string template, TemplateSyntax syntax) =>
        Assert.Equal("a/b/1", MarkdownTemplate.Parse(template, new() { Syntax = syntax }).Render(Page.Json("""{"a":{"b":[0,null]}}""")).Trim());

    [Theory]
    [InlineData("{resolve(a)}", TemplateSyntax.Mdx)]
    [InlineData("{{ resolve a }}", TemplateSyntax.Scriban)]
    public void A_users_function_wins_over_a_built_in(string template, TemplateSyntax syntax)
    {
        var options = new TemplateOptions { Syntax = syntax, Functions = [new("resolve", _ => "mine")] };

        Assert.Equal("mine", MarkdownTemplate.Parse(template, options).Render(new JsonObject { ["a"] = 1 }));
    }

    [Fact]
    public void A_component_that_is_nobodys_makes_up_no_list()
    {
        var page = new Page("<PropertyTable properties={xs} />\n", Gear);

        Assert.Equal("MDT184", Assert.Single(page.Template.UnknownComponents(page.Data)).Code);
        new Page("<Tags />\n", Gear).Sync("| name |\n|-|\n| id |\n").NeedsReview(Gear, "MDT318");
    }
}
