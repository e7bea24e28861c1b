using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Checking;

public class SampleTests
{
    [Theory]
    [InlineData("# {titel}", """{"title": "Tides"}""", "titel", "title")]
    [InlineData("By {auther.name}", """{"author": {"name": "Docs"}}""", "auther.name", "author")]
    [InlineData("{posts.map(p => <>- Post {p.Title}</>)}", """{"posts": [{"title": "Tides"}]}""", "posts[].Title", "title")]
    [InlineData("By {ownr ?? 'nobody'}", """{"owner": "Docs"}""", "ownr", "owner")]
    [InlineData("State: {drafts ? 'draft' : 'live'}", """{"draft": true}""", "drafts", "draft")]
    public void A_misspelled_path_is_named_with_the_nearest_key(string template, string sample, string path, string key) =>
        Assert.Equal($"The sample lacks {path}. Did you mean \"{key}\"?", Assert.Single(Check(template, sample).Diagnostics).Message);

    [Theory]
    [InlineData("By {owner ?? 'nobody'}", "{}")]
    [InlineData("# Notes\n\n{note && <>Note: {note}</>}", "{}")]
    [InlineData("{xs.map(x => <>- {x.name}: {x.note}</>)}", """{"xs": [{"name": "Oslo", "note": "cold"}, {"name": "Lima"}]}""")]
    [InlineData("{amount} {currency}", """{"amount": 1.50, "currency": "EUR"}""")]
    [InlineData("<Table rows={rows} />", """{"rows": [{"id": 1, "port": "Oslo", "open": true}, {"id": 2, "port": "Lima"}]}""")]
    public void A_sound_sample_has_no_findings(string template, string sample) => Assert.Empty(Check(template, sample).Diagnostics);

    [Fact]
    public void A_path_with_no_near_key_is_still_named() => Assert.Equal("title", Assert.Single(Check("# {title}", "{}").Diagnostics).Path);

    [Fact]
    public void A_value_that_holds_the_separator_fails_the_round_trip() =>
        Assert.Contains(Check("Tags: {tags.join(', ')}", """{"tags": ["maps, charts", "tides"]}""").Diagnostics, diagnostic => diagnostic.Code == "MDT185");

    [Fact]
    public void An_edit_that_cannot_be_placed_is_reported() =>
        Assert.Contains(Check("{a}{b}", """{"a": "north", "b": ""}""").Diagnostics, diagnostic => diagnostic.Code == "MDT186");

    [Fact]
    public void Among_many_edits_the_one_at_fault_is_found()
    {
        var names = Enumerable.Range(0, 50).Select(i => $"v{i}").ToList();
        var template = string.Concat(names.Select(name => $"## Part {name}\n\n{{{name}}}\n\n")) + "## End\n\n{a}{b}";
        var sample = $$"""{{{string.Concat(names.Select(name => $"\"{name}\": \"text\", "))}} "a": "north", "b": ""}""";

        var faults = Check(template, sample).Diagnostics.Where(diagnostic => diagnostic.Code == "MDT186").ToList();

        Assert.NotEmpty(faults);
        Assert.All(faults, fault => Assert.Matches("^[ab]$", fault.Path));
    }

    [Fact]
    public void Without_a_sample_open_columns_have_no_name() =>
        Assert.Equal("rows[].*", MarkdownTemplate.Parse("<Table rows={rows} />").Check().Slots[^1].Path);

    [Fact]
    public void A_table_lists_the_columns_of_the_sample() =>
        Assert.Contains(Check("<Table rows={rows} />", """{"rows": [{"port": "Oslo"}]}""").Slots, slot => slot.Path == "rows[].port");

    [Fact]
    public void A_typed_sample_is_edited_within_its_types()
    {
        var template = MarkdownTemplate.Parse("# {port}\n\nOn {day}, a {weekday}, for {fare} EUR");

        Assert.Empty(template.Check(new Trip("Oslo", new DateOnly(2031, 5, 6), DayOfWeek.Tuesday, 12.5m)).Diagnostics);
    }

    private static CheckReport Check(string template, string sample) => MarkdownTemplate.Parse(template).Check(JsonNode.Parse(sample));

    private sealed record Trip(string Port, DateOnly Day, DayOfWeek Weekday, decimal Fare);
}
