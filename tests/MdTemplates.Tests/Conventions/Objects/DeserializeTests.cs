using System.Text.Json.Serialization;
using MdTemplates.Conventions;

namespace MdTemplates.Tests.Conventions.Objects;

public sealed class DeserializeTests
{
    [Theory]
    [InlineData("", "{}")]
    [InlineData("# Buoy", """{"name":"Buoy"}""")]
    [InlineData("# Buoy (Buoys)\n\nMarks a *channel*.\n\n**Unit price:** 40", """{"name":"Buoy","plural":"Buoys","description":"Marks a *channel*.","unitPrice":40}""")]
    [InlineData("**A:** x\n**B**: y  \n__C:__ z", """{"a":"x","b":"y","c":"z"}""")]
    [InlineData("- **A:** x\n- **B:**\n  - 1\n  - 2", """{"a":"x","b":[1,2]}""")]
    [InlineData("**Tags:**\n\n- red\n- lit", """{"tags":["red","lit"]}""")]
    [InlineData("## Hull\n\n**Material:** steel\n\n### Notes\n\nOne.\n\nTwo.", """{"hull":{"material":"steel","notes":"One.\n\nTwo."}}""")]
    [InlineData("# Ebb\n\nout\n\n# Flood\n\n- in", """{"ebb":"out","flood":["in"]}""")]
    [InlineData("## Setup\n\n```sh\nrun {x}\n```", """{"setup":"```sh\nrun {x}\n```"}""")]
    [InlineData("## The `{x}` <b>tag</b>\n\nv", """{"theXBTagB":"v"}""")]
    [InlineData("| Berth ID | Lit |\n|-|-|\n| 1 | ✓ |\n| 2 | Yes |\n| 3 | - |\n| 4 | No |\n| 5 | |",
        """[{"berthId":1,"lit":true},{"berthId":2,"lit":true},{"berthId":3,"lit":false},{"berthId":4,"lit":false},{"berthId":5,"lit":false}]""")]
    [InlineData("| Code | Word |\n|-|-|\n| 12 | No |\n| 007 | Go |", """[{"code":"12","word":"No"},{"code":"007","word":"Go"}]""")]
    [InlineData("| A |\n|-|", "[]")]
    [InlineData("- 3\n- 1.10\n- 007\n- 123456789012345678901234567890\n- 12e4\n- true\n- _null_", """[3,1.10,"007","123456789012345678901234567890","12e4",true,null]""")]
    [InlineData("1. 1\n2. - **A:** 2\n3. - b", """[1,{"a":2},["b"]]""")]
    [InlineData("Slack water", "\"Slack water\"")]
    [InlineData("42", "42")]
    [InlineData("**Data:** 1\n\n**Length:** 2\n\n**Class:** 3\n\n**`\"\"`:** 4", """{"data":1,"length":2,"class":3,"":4}""")]
    [InlineData("---\nport: Oban\ntags: [a, b]\n---\n\n# Pier", """{"port":"Oban","tags":["a","b"],"name":"Pier"}""")]
    [InlineData("---\ncode: \"12\"\nsize: 12\n---\n", """{"code":"12","size":12}""")]
    [InlineData("## Fees\n\nDaily:\n\n| A |\n|-|\n| 1 |", """{"fees":"Daily:\n\n| A |\n|-|\n| 1 |"}""")]
    [InlineData("```markdown\n# Pier\n\n**Berths:** 4\n```", """{"name":"Pier","berths":4}""")]
    [InlineData("# Pier\n\n- lit\n- dry", """{"name":"Pier","items":["lit","dry"]}""")]
    [InlineData("# Pier\n\n| A |\n|-|\n| 1 |\n\n- lit\n\n**B:** 2", """{"name":"Pier","properties":[{"a":1}],"items":["lit"],"b":2}""")]
    [InlineData("# Pier\n\nOld.\n\n| Property | Required |\n|-|-|\n| id | ✓ |\n| depth | |\n\n## Use\n\nBoats.",
        """{"name":"Pier","description":"Old.","properties":[{"property":"id","required":true},{"property":"depth","required":false}],"use":"Boats."}""")]
    [InlineData("# Pier\n\nOld:\n\n- lit", """{"name":"Pier","description":"Old:\n\n- lit"}""")]
    public void A_page_is_read_by_its_structure(string page, string json) => MarkdownSerializer.Deserialize(page).IsClean(json);

    [Theory]
    [InlineData("**A:** x\n\nStray {words}.\n\n**B:** y", """{"a":"x","b":"y"}""", "MDT501", 3)]
    [InlineData("# Pier\n\n| A |\n|-|\n| 1 |\n\n| B |\n|-|\n| 2 |", """{"name":"Pier","properties":[{"a":1}]}""", "MDT501", 7)]
    [InlineData("# Pier\n\n- a\n\n## Items\n\n- b", """{"name":"Pier","items":["b"]}""", "MDT501", 3)]
    [InlineData("# Pier\n\n- a\n- **B:** 1", """{"name":"Pier","b":1}""", "MDT501", 3)]
    [InlineData("# Pier\n\n- a\n\nStray.", """{"name":"Pier","items":["a"]}""", "MDT501", 5)]
    [InlineData("## Tags\n\n- a\n\n**B:** 1", """{"tags":{"b":1}}""", "MDT501", 3)]
    [InlineData("<!-- draft -->\n\n# Pier", """{"name":"Pier"}""", "MDT501", 1)]
    [InlineData("## Note\n\nx\n\n## Note\n\ny", """{"note":"x","note2":"y"}""", "MDT503", 5)]
    public void What_no_convention_covers_is_reported(string page, string json, string code, int line)
    {
        var result = MarkdownSerializer.Deserialize(page);

        result.NeedsReview(json, code);
        Assert.Equal(line, result.Diagnostics[0].Line);
        Assert.Throws<DocumentException>(() => MarkdownSerializer.Deserialize(page, new() { Strict = true }));
    }

    [Fact]
    public void A_list_under_the_title_needs_a_member_that_is_a_list()
    {
        const string Listed = "# North\n\n- lit";

        Assert.Contains(MarkdownSerializer.Deserialize<Berth>(Listed).Diagnostics, found => found.Code == "MDT501");
        MarkdownSerializer.Deserialize(Listed, new() { Schema = Page.Json("""{"properties":{"items":{"type":"string"}}}""") })
            .NeedsReview("""{"name":"North"}""", "MDT501");
        MarkdownSerializer.Deserialize(Listed, new() { Schema = Page.Json("""{"properties":{"items":{"type":"array"}}}""") })
            .IsClean("""{"name":"North","items":["lit"]}""");
    }

    [Fact]
    public void Normalizing_and_coercing_can_be_switched_off() =>
        MarkdownSerializer.Deserialize("**Unit price:** 40", new() { NormalizeKeys = false, Coerce = false }).IsClean("""{"Unit price":"40"}""");

    [Fact]
    public void A_schema_gives_keys_types_and_rules()
    {
        var options = new MarkdownSerializerOptions
        {
            Schema = Page.Json("""{"properties":{"post_code":{"type":"string"},"seats":{"type":"integer","maximum":2000},"jobs":{"type":"array"}}}"""),
        };

        MarkdownSerializer.Deserialize("**Post code:** 12\n\n**Seats:** 1,200\n\n## Jobs\n\n### Paint", options).IsClean("""{"post_code":"12","seats":1200,"jobs":[{"name":"Paint"}]}""");
        MarkdownSerializer.Deserialize("**Seats:** 3000", options).NeedsReview("""{"seats":3000}""", "MDT320");
    }

    [Theory]
    [InlineData("", null)]
    [InlineData(null, 0)]
    [InlineData("42", 7)]
    [InlineData("Text.\n\n## Berths\n\n- a", 7)]
    public void With_the_type_empty_false_and_null_come_back(string? note, int? depth)
    {
        Berth[] berths = [new("North", false, []), new("South", true, ["lit"])];
        var port = new Port("Oban (west)", note, depth, new DateOnly(2031, 5, 6), [], berths, new() { ["Tug boat"] = 2, ["x_y"] = 0 }, null);
        var outer = port with { Berths = [], Fees = [], Twin = port };

        var result = MarkdownSerializer.Deserialize<Port>(MarkdownSerializer.Serialize(outer));

        Assert.Empty(result.Diagnostics);
        Assert.Equivalent(outer, result.Data, strict: true);
    }

    [Fact]
    public void What_the_type_cannot_hold_is_reported()
    {
        var result = MarkdownSerializer.Deserialize<Berth>("# North\n\n**Free:** perhaps\n\n**Colour:** red");

        Assert.Equal(new Berth("North", false, null), result.Data);
        Assert.Equal([("MDT322", 1), ("MDT301", 3), ("MDT502", 5)], result.Diagnostics.Select(found => (found.Code, found.Line)));
    }

    [Fact]
    public void Scalars_and_lists_of_a_type_stand_at_the_root()
    {
        Assert.Equal("007", MarkdownSerializer.Deserialize<string>("007").Data);
        Assert.Equal("", MarkdownSerializer.Deserialize<string>("").Data);
        Assert.Equal(7, MarkdownSerializer.Deserialize<int>("7").Data);
        Assert.Equal(["1", "2"], MarkdownSerializer.Deserialize<string[]>("- 1\n- 2").Data);
        Assert.Empty(MarkdownSerializer.Deserialize<int[]>("").Data);
    }

    [Fact]
    public void A_type_alone_gives_a_template()
    {
        var template = MarkdownTemplate.Parse(MarkdownSerializer.InferTemplate<Berth>(null));

        Assert.Equal("# North\n\n**Free:** true\n\n## Marks\n\n- lit\n", template.Render(new Berth("North", true, ["lit"])));
        Assert.False(MarkdownTemplate.Parse(MarkdownSerializer.InferTemplate<Port>(null)).Check().HasWarnings);
    }

    [Fact]
    public void Derived_types_computed_members_and_null_lists_come_back()
    {
        Mark[] marks = [new Light("Point", DayOfWeek.Friday, null), new Light("Rock", DayOfWeek.Monday, [[], [1, 2]])];

        var result = MarkdownSerializer.Deserialize<Mark[]>(MarkdownSerializer.Serialize(marks));

        Assert.Empty(result.Diagnostics);
        Assert.Equivalent(marks, result.Data, strict: true);
    }

    [Fact]
    public void Fields_have_the_paths_of_the_data() =>
        Assert.Equal(["name", "tags[0]"], MarkdownSerializer.Deserialize("# Pier\n\n## Tags\n\n- lit").Fields.Select(field => field.Path));

    [Fact]
    public void A_page_that_is_only_null_is_clean() => MarkdownSerializer.Deserialize("_null_\n").IsClean("null");

    [Fact]
    public void A_page_whose_template_would_be_past_a_limit_is_refused()
    {
        var page = $"**{new string('k', TemplateLimits.Default.MaxTemplateLength / 2)}:** 4";

        var fault = Assert.Single(Assert.Throws<DocumentException>(() => MarkdownSerializer.Deserialize(page)).Diagnostics);

        Assert.Equal("MDT505", fault.Code);
        Assert.StartsWith("No template can be inferred from this document: ", fault.Message);
    }

    [JsonDerivedType(typeof(Light), "light")]
    private record Mark(string Name);

    private sealed record Light(string Name, DayOfWeek Checked, int[][]? Flashes) : Mark(Name)
    {
        public int Letters => Name.Length;
    }

    private sealed record Berth(string Name, bool Free, string[] Marks);

    private sealed record Port(string Name, string? Note, int? Depth, DateOnly Opened, int[] Channels, Berth[] Berths, Dictionary<string, int> Fees, Port? Twin);
}
