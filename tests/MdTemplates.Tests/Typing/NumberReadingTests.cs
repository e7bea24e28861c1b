using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Conventions;

namespace MdTemplates.Tests.Typing;

public class NumberReadingTests
{
    private const string Line = "Load: {load} kg\n";

    [Theory]
    [InlineData("", "340", "1,340", "1340")]
    [InlineData("", "90000", "2,500", "2500")]
    [InlineData("", "1.2", "1.375", "1.375")]
    [InlineData("", "4", "4.125", "4.125")]
    [InlineData("", "640", "0.125", "0.125")]
    [InlineData("", "640", "2,40,000", "240000")]
    [InlineData("", "1.1", "1.20", "1.20")]
    [InlineData("en-US", "640", "1.375", "1.375")]
    [InlineData("en-US", "1.2", "1,375", "1375")]
    [InlineData("de-DE", "640", "1.375", "1375")]
    [InlineData("de-DE", "640.5", "1.375", "1375")]
    [InlineData("de-DE", "640", "1,375", "1.375")]
    [InlineData("de-DE", "640", "-1.375.000,5", "-1375000.5")]
    [InlineData("de-DE", "64.5", "74.5", "74.5")]
    [InlineData("de-DE", "64.5", "74,5", "74.5")]
    [InlineData("fr-FR", "640", "1 375,5", "1375.5")]
    [InlineData("fr-FR", "1.2", "1.375", "1.375")]
    [InlineData("de-CH", "640", "1'375.5", "1375.5")]
    public void A_number_with_one_reading_is_taken(string culture, string old, string typed, string stored) =>
        Sync(culture, old, typed).IsClean($$"""{"load":{{stored}}}""");

    [Theory]
    [InlineData("", "640", "1.375")]
    [InlineData("", "64.5", "65,125")]
    [InlineData("", "3", "3,125")]
    [InlineData("", "3", "2.000")]
    [InlineData("", "1", "1.000")]
    [InlineData("", "0", "1,375")]
    [InlineData("de-DE", "1.125", "1.375")]
    [InlineData("de-DE", "1.25", "1.250")]
    [InlineData("de-DE", "64.5", "65.125")]
    [InlineData("fr-FR", "640", "1.375")]
    public void A_number_with_two_readings_is_held(string culture, string old, string typed)
    {
        var result = Sync(culture, old, typed);

        result.NeedsReview($$"""{"load":{{old}}}""", "MDT311");
        Assert.Equal("MDT311", Assert.Single(result.Changes).Code);
    }

    [Fact]
    public void The_reason_names_both_readings_and_the_flag() =>
        Assert.Equal("\"1.370\" may be 1.37 or 1370, and no culture (--culture) says which", Sync(null, "640", "1.370").Changes[0].Reason);

    [Fact]
    public void An_applied_change_has_no_code() => Assert.Null(Sync(null, "640", "1.370", new SyncOptions { Accept = ["load"] }).Changes[0].Code);

    [Theory]
    [InlineData("", "31", "31.00")]
    [InlineData("", "1.25", "1.250")]
    [InlineData("", "1400", "1,400")]
    [InlineData("de-DE", "1400", "1.400")]
    [InlineData("de-DE", "1.125", "1,125")]
    public void Other_digits_for_the_same_number_are_no_change(string culture, string old, string typed)
    {
        var result = Sync(culture, old, typed);

        result.IsClean($$"""{"load":{{old}}}""");
        Assert.Empty(result.Changes);
    }

    [Theory]
    [InlineData("[900,2400]", "1,375", false)]
    [InlineData("[0.5,2.25]", "1.375", false)]
    [InlineData("[0.5,2.25]", "1,375", true)]
    [InlineData("[900,2400]", "1.375", true)]
    [InlineData("[0.5,2400]", "1,375", true)]
    public void Siblings_speak_for_a_new_item(string loads, string typed, bool isHeld)
    {
        var page = new Page("<List items={loads} />\n", $$"""{"loads":{{loads}}}""");

        Assert.Equal(isHeld, Assert.Single(page.Sync($"{page.Markdown.TrimEnd()}\n- {typed}\n").Changes).IsHeld);
    }

    [Theory]
    [InlineData("", "1.500", null)]
    [InlineData("", "1,500", null)]
    [InlineData("de-DE", "1.125", null)]
    [InlineData("de-DE", "1.500", 1500.0)]
    [InlineData("de-DE", "1,500", 1.5)]
    [InlineData("en-GB", "1.500", 1.5)]
    public void Each_way_to_read_into_a_type_follows_the_rule(string name, string typed, double? load)
    {
        var culture = CultureOf(name);
        var extracted = MarkdownTemplate.Parse(Line, new TemplateOptions { Culture = culture }).Extract<Crate>($"Load: {typed} kg\n");
        var inferred = MarkdownSerializer.Deserialize<Crate>($"**Load:** {typed}\n", new MarkdownSerializerOptions { Culture = culture });
        var rows = MarkdownReader.Parse($"| Load |\n|---|\n| {typed} |\n", new ReaderOptions { Culture = culture }).Rows<Crate>();

        Assert.Equal(load, extracted.Status == ResultStatus.Clean ? extracted.Data.Load : null);
        Assert.Equal(load, inferred.Status == ResultStatus.Clean ? inferred.Data.Load : null);
        Assert.Equal(load, rows.Status == ResultStatus.Clean ? rows.Data[0].Load : null);
    }

    [Fact]
    public void The_serializer_keeps_a_template_for_each_culture()
    {
        var crate = new Crate(640);
        var page = MarkdownSerializer.Serialize(crate).Replace("640", "1.500");
        double LoadIn(string name) => MarkdownSerializer.Sync(crate, page, new MarkdownSerializerOptions { Culture = CultureOf(name) }).Data.Load;

        Assert.Equal([1500, 1.5, 640], [LoadIn("de-DE"), LoadIn("en-US"), LoadIn(null)]);
    }

    [Theory]
    [InlineData("1.375", "1.375")]
    [InlineData("1,5", "1.5")]
    public void In_YAML_a_point_starts_the_decimals_in_every_culture(string typed, string stored)
    {
        var conversion = Conversion.Of(typed, new Draft(640, exists: true) { Culture = CultureOf("de-DE") }, null, isYaml: true);

        Assert.Equal((stored, false), (Page.Text(conversion.Value), conversion.Evidence.Holds));
    }

    private static CultureInfo CultureOf(string name) => string.IsNullOrEmpty(name) ? null : CultureInfo.GetCultureInfo(name);

    private static SyncResult<JsonNode> Sync(string culture, string old, string typed, SyncOptions options = null) =>
        MarkdownTemplate.Parse(Line, new TemplateOptions { Culture = CultureOf(culture) })
            .Sync(Page.Json($$"""{"load":{{old}}}"""), $"Load: {typed} kg\n", options);

    public sealed record Crate(double Load);
}
