namespace MdTemplates.Tests.Typing;

public class SchemaTests
{
    private const string Schema = """
        {
          "properties": {"halls": {"type": "array", "maxItems": 3, "items": {"$ref": "#/$defs/hall"}}},
          "$defs": {"hall": {"type": "object", "required": ["name"], "properties": {
            "seats": {"type": "integer", "maximum": 2000},
            "opens": {"anyOf": [{"type": "string", "format": "date"}, {"type": "null"}]}}}}
        }
        """;

    private const string North = """{"name":"North","seats":9000,"opens":null}""";
    private const string South = """{"name":"South","seats":80,"opens":"2030-01-02"}""";
    private const string Header = "| Hall | Seats | Opens |\n|---|---|---|\n";
    private static readonly MarkdownTemplate Halls = Parse(Header + "{halls.map(hall => `| ${hall.name} | ${hall.seats} | ${hall.opens} |`)}\n", Schema);

    [Fact]
    public void A_schema_gives_an_extraction_its_types() =>
        Halls.Extract(Header + "| East | 1,200 | 6 May 2031 |\n| West | 5 | |\n")
            .IsClean("""{"halls":[{"name":"East","seats":1200,"opens":"2031-05-06"},{"name":"West","seats":5,"opens":null}]}""");

    [Fact]
    public void An_extraction_reports_broken_rules() =>
        Halls.Extract(Header + "| North | 9000 | |\n").NeedsReview($$"""{"halls":[{{North}}]}""", "MDT320");

    [Fact]
    public void What_was_invalid_is_not_blamed_after_a_move() =>
        Sync("| South | 80 | 2030-01-02 |\n| North | 9000 | |\n").IsClean($$"""{"halls":[{{South}},{{North}}]}""");

    [Fact]
    public void Mending_one_item_does_not_excuse_breaking_another() =>
        Sync("| North | 90 | |\n| South | 8000 | 2030-01-02 |\n").NeedsReview($$"""{"halls":[{{North.Replace("9000", "90")}},{{South}}]}""", "MDT320");

    [Fact]
    public void An_invalid_value_does_not_excuse_its_successor() =>
        Sync("| North | 9001 | |\n| South | 80 | 2030-01-02 |\n").NeedsReview($$"""{"halls":[{{North}},{{South}}]}""", "MDT320");

    [Theory]
    [InlineData("""{"properties":{"n":{"type":"int"}}}""", "properties.n.type")]
    [InlineData("""{"$ref":"#/nowhere"}""", "nowhere")]
    public void A_fault_in_a_schema_names_its_place(string schema, string place)
    {
        var message = Assert.Throws<TemplateException>(() => Parse("{n}\n", schema)).Message;
        Assert.Contains(place, message);
        Assert.DoesNotContain("json-everything", message);
    }

    [Fact]
    public void Only_the_item_too_many_is_held() =>
        Sync("| North | 9000 | |\n| South | 80 | 2030-01-02 |\n| East | 1 | |\n| West | 2 | |\n")
            .NeedsReview($$"""{"halls":[{{North}},{{South}},{"name":"East","seats":1,"opens":null}]}""", "MDT320");

    [Fact]
    public void A_new_item_is_not_blamed_for_the_old_one_at_its_index() =>
        Sync("| North | 9000 | |\n| East | 1 | |\n| South | 8000 | 2030-01-02 |\n")
            .NeedsReview($$"""{"halls":[{{North}},{"name":"East","seats":1,"opens":null},{{South}}]}""", "MDT320");

    [Fact]
    public void A_value_is_not_blamed_for_a_rule_that_a_held_change_would_bring_in()
    {
        const string Rules = """
            {"properties":{"kind":{"maxLength":4}},"if":{"properties":{"kind":{"const":"small"}}},"then":{"properties":{"n":{"maximum":5}}}}
            """;

        Parse("N: {n}\n\nKind: {kind}\n", Rules).Sync(Page.Json("""{"n":1,"kind":"big"}"""), "N: 9\n\nKind: small\n")
            .NeedsReview("""{"n":9,"kind":"big"}""", "MDT320");
    }

    [Fact]
    public void Accepting_overrules_the_schema() =>
        Sync("| North | 9000 | |\n| South | 8000 | 2030-01-02 |\n", "halls[1].seats").IsClean($$"""{"halls":[{{North}},{{South.Replace("80", "8000")}}]}""");

    [Fact]
    public void A_number_too_large_for_the_validator_is_held() =>
        Parse("N: {n}\n", """{"properties":{"n":{"type":"number","maximum":5}}}""").Sync(Page.Json("""{"n":1}"""), "N: 1e300\n").NeedsReview("""{"n":1}""", "MDT320");

    [Fact]
    public void A_schema_may_be_recursive() =>
        Parse("N: {next.n}\n", """{"properties":{"n":{"type":"integer"},"next":{"$ref":"#"}}}""").Extract("N: 1,200\n").IsClean("""{"next":{"n":1200}}""");

    [Fact]
    public void A_schema_says_that_a_string_member_is_a_date() =>
        Assert.Equal("2031-05-06", Parse("On: {on}\n", """{"properties":{"on":{"format":"date"}}}""").Sync(new { On = "2030-01-01" }, "On: 6 May 2031\n").Data.On);

    [Theory]
    [InlineData("\n  properties:\n    size:\n      enum: [small, x-large]")]
    [InlineData("./size.json")]
    public void Front_matter_holds_or_names_the_schema(string value) =>
        MarkdownTemplate.Parse($"---\n$schema: {value}\n---\nSize: {{data.size}}\n", new TemplateOptions { Loader = new OneFile() }).Extract("Size: X Large\n").IsClean("""{"size":"x-large"}""");

    [Theory]
    [InlineData("\n  type: 7", "MDT155")]
    [InlineData("\n  $ref: '#/nowhere'", "MDT155")]
    [InlineData("\n  $ref: '#'", "MDT155")]
    [InlineData("\n  properties: {size: {$anchor: a, allOf: [{$ref: '#a'}]}}", "MDT155")]
    [InlineData("missing.json", "MDT156")]
    [InlineData("../size.json", "MDT156")]
    [InlineData("\n  $ref: other.json", "MDT157")]
    public void A_schema_that_cannot_be_used_is_an_error(string value, string code)
    {
        var error = Assert.Throws<TemplateException>(() => MarkdownTemplate.Parse($"---\n$schema: {value}\n---\n{{size}}\n", new TemplateOptions { Loader = new OneFile() }));
        Assert.Equal(code, Assert.Single(error.Diagnostics).Code);
    }

    private static MarkdownTemplate Parse(string text, string schema) => MarkdownTemplate.Parse(text, new TemplateOptions { Schema = Page.Json(schema) });

    private static SyncResult<System.Text.Json.Nodes.JsonNode> Sync(string rows, params string[] accept) =>
        Halls.Sync(Page.Json($$"""{"halls":[{{North}},{{South}}]}"""), Header + rows, new SyncOptions { Accept = accept });

    private sealed class OneFile : ITemplateLoader
    {
        public string Read(string path) => path == "size.json" ? """{"properties":{"size":{"enum":["small","x-large"]}}}""" : throw new FileNotFoundException();
    }
}
