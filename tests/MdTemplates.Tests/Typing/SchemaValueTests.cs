using System.Text.Json.Nodes;
using MdTemplates.Files;
using MdTemplates.Typing;

namespace MdTemplates.Tests.Typing;

public class SchemaValueTests
{
    private const string Sentence = "The harbour office opens at seven and closes when the last ferry has come in.";
    private const string Family = "👨‍👩‍👧";

    [Theory]
    [InlineData("""{"pattern":"^([A-Za-z]+ ?)*$"}""")]
    [InlineData("""{"pattern":"^(?=T)([A-Za-z]+ ?)*$"}""")]
    [InlineData("""{"not":{"pattern":"^(?=T)([A-Za-z]+ ?)*$"}}""")]
    public void A_pattern_that_backtracks_without_end_holds_only_its_value(string rule) =>
        Parse("Note: {v}\n\nN: {n}\n", rule).Sync(Page.Json("""{"v":"Open","n":1}"""), $"Note: {Sentence}\n\nN: 2\n")
            .NeedsReview("""{"v":"Open","n":2}""", "MDT320");

    [Fact]
    public void Such_a_pattern_for_names_is_a_fault_too() => Assert.Contains(
        "takes too long",
        Assert.Single(new SchemaRules(Page.Json("""{"patternProperties":{"^([A-Za-z]+ ?)*$":{}}}""")).Check(new JsonObject { [Sentence] = 1 })).Reason);

    [Theory]
    [InlineData("""{"$id":"https://example.org/a/hall.json","properties":{"n":{"$ref":"n.json"}},"$defs":{"n":{"$id":"n.json","type":"integer"}}}""")]
    [InlineData("""{"$id":"https://example.org/a/b","properties":{"n":{"$ref":"../n"}},"$defs":{"n":{"$id":"https://example.org/n","type":"integer"}}}""")]
    [InlineData("""{"$id":"https://example.org/hall.json","properties":{"n":{"$ref":"hall.json#n"}},"$defs":{"n":{"$anchor":"n","type":"integer"}}}""")]
    public void A_relative_reference_counts_from_the_id_and_gives_its_type(string schema) =>
        MarkdownTemplate.Parse("N: {n}\n", new TemplateOptions { Schema = Page.Json(schema) }).Extract("N: 1,200\n").IsClean("""{"n":1200}""");

    [Fact]
    public void A_circle_of_relative_references_is_refused() => Assert.Contains(
        "circle",
        Assert.Throws<TemplateException>(() => Parse("{v}\n", """{"$id":"https://example.org/a/b","allOf":[{"$ref":"../a/b"}]}""")).Message);

    [Fact]
    public void A_dynamic_reference_may_pass_an_inner_schema_that_lacks_its_anchor()
    {
        const string Rule = """
            {"$schema":"https://json-schema.org/draft/2020-12/schema","$id":"https://example.org/crew","$ref":"names","$defs":{
              "names":{"$id":"names","items":{"$dynamicRef":"#name"},"$defs":{"name":{"$dynamicAnchor":"name","type":"string"}}}}}
            """;

        Assert.Equal("[1]", Assert.Single(SchemaSource.Find(new TemplateOptions { Schema = Page.Json(Rule) }, null, []).Check(new JsonArray("Cook", 7))).Path);
    }

    [Fact]
    public void A_date_and_time_keeps_nine_decimals() =>
        Parse("At: {v}\n", """{"format":"date-time"}""").Sync(Page.Json("""{"v":"2031-05-06T10:00:00Z"}"""), "At: 2031-05-06T10:00:00.123456789Z\n")
            .IsClean("""{"v":"2031-05-06T10:00:00.123456789Z"}""");

    [Fact]
    public void A_type_that_cannot_keep_nine_decimals_holds_them() =>
        Assert.True(MarkdownTemplate.Parse("At: {at}\n").Sync(new { At = DateTimeOffset.UnixEpoch }, "At: 2031-05-06T10:00:00.123456789Z\n").Changes[0].IsHeld);

    [Theory]
    [InlineData("""{"maximum":1.7976931348623157e308}""", "1e300", "2e308")]
    [InlineData("""{"minimum":-1.7976931348623157e308}""", "0", "-1e999999999999")]
    [InlineData("""{"exclusiveMinimum":0}""", "1e-40", "-0.0")]
    [InlineData("""{"exclusiveMaximum":1.25}""", "1.2", "125e-2")]
    [InlineData("""{"type":["integer","null"]}""", "1e40", "1.5")]
    [InlineData("""{"pattern":"^👨+\\s[\\s-]$"}""", "\"👨👨\u00A0\u2003\"", "\"👨a-\"")]
    [InlineData("""{"multipleOf":0.01}""", "19.99", "19.995")]
    [InlineData("""{"maxLength":2}""", "\"👨👩\"", $"\"{Family}{Family}\"")]
    [InlineData("""{"minLength":5}""", $"\"{Family}\"", "\"👨👩👧\"")]
    [InlineData("""{"pattern":"^\\p{Letter}+[$]?$"}""", "\"é$\"", "\"a\\n\"")]
    [InlineData("""{"properties":{"maximum":{"const":{"maximum":1}}}}""", """{"maximum":{"maximum":1}}""", """{"maximum":{}}""")]
    public void A_rule_takes_one_value_and_refuses_another(string rule, string good, string bad)
    {
        var rules = new SchemaRules(Page.Json(rule));

        Assert.Empty(rules.Check(JsonNode.Parse(good)));
        Assert.NotNull(Assert.Single(rules.Check(JsonNode.Parse(bad))).Rule);
    }

    [Theory]
    [InlineData("uri", "https://[::1]:8/docs/page?a=%20#b", "/docs/page")]
    [InlineData("uri-reference", "/docs/page", "/docs/a page")]
    [InlineData("iri", "https://example.org/tørn", "tørn")]
    [InlineData("uri-template", "/boats/{id}{?page,size}", "/boats/{id")]
    [InlineData("time", "11:00:00+02:00", "11:00:00")]
    [InlineData("time", "01:59:60+02:00", "23:59:60+02:00")]
    [InlineData("date-time", "2031-05-06T11:00:00Z", "2031-05-06T11:00:00")]
    [InlineData("date", "2032-02-29", "2031-02-29")]
    [InlineData("duration", "P2DT3H", "P2DT")]
    [InlineData("email", "crew+1@example.org", "crew..1@example.org")]
    [InlineData("hostname", "quay-4.example.org", "quay-.example.org")]
    [InlineData("ipv4", "192.0.2.7", "192.0.2.07")]
    [InlineData("ipv6", "2001:db8::7", "2001:db8::7%3")]
    public void A_format_follows_its_standard(string format, string good, string bad)
    {
        var rules = new SchemaRules(new JsonObject { ["format"] = format });

        Assert.Equal((0, 1), (rules.Check(good).Count, rules.Check(bad).Count));
    }

    [Fact]
    public void An_id_is_a_text_in_JsonLd() => Assert.Equal(
        """{"@id":"7","crew":[{"@id":"8"},{}]}""",
        LinkedDocument.Parse("---\n$id: 7\ncrew:\n  - $id: 8\n  - $id:\n---\n").ToJsonLd().ToJsonString());

    private static MarkdownTemplate Parse(string text, string rule) =>
        MarkdownTemplate.Parse(text, new TemplateOptions { Schema = new JsonObject { ["properties"] = new JsonObject { ["v"] = Page.Json(rule) } } });
}
