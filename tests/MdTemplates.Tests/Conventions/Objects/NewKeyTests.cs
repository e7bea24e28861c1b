using MdTemplates.Conventions;

namespace MdTemplates.Tests.Conventions.Objects;

/// <summary>A key typed where a text could take it in.</summary>
public sealed class NewKeyTests
{
    private const string Data = """{"name":"Pier","description":"Old stone.","owner":"Trust","notes":"Use: boats\n\nTwo.","tags":["lit"],"jobs":[{"name":"Paint","note":"a\n\nb"}]}""";

    [Theory]
    [InlineData("Old stone.", "Old stone.\n**Depth:** 5")]
    [InlineData("Old stone.", "Old stone.\n\n**Depth**: 5")]
    [InlineData("Old stone.", "Old stone.\ndepth: 5")]
    [InlineData("Old stone.", "Old stone.\n\n- **Depth:** 5")]
    [InlineData("Old stone.", "Old stone.\n\n## Depth\n\n5")]
    [InlineData("Old stone.", "**Depth:** 5\n\nOld stone.")]
    [InlineData("Two.", "Two.\n\n## Depth\n\n5")]
    [InlineData("- lit", "- lit\n**Depth:** 5")]
    public void A_sync_holds_the_text_that_would_take_it_in(string old, string edited) => Sync(old, edited).NeedsReview(Data, "MDT506");

    [Fact]
    public void A_pair_under_a_pair_is_held_as_a_new_key() => Sync("Trust", "Trust\n**Depth:** 5").NeedsReview(Data, "MDT506");

    [Theory]
    [InlineData("Old stone.", "Old stone. **Depth:** 5")]
    [InlineData("Old stone.", "Old stone.\n\nTake care: it is wet.")]
    [InlineData("Old stone.", "Old stone.\n\n> **Note:** wet")]
    [InlineData("Old stone.", "Old stone.\n\n```\ndepth: 5\n```")]
    [InlineData("Use: boats", "Use: ferries")]
    [InlineData("- lit", "- lit\n- **New:** dry")]
    [InlineData("### Paint", "### Dredge\n\n#### Note\n\nSoon.\n\n### Paint")]
    public void Other_edits_are_taken(string old, string edited)
    {
        var result = Sync(old, edited);

        Assert.Equal((ResultStatus.Clean, 1), (result.Status, result.Changes.Count));
    }

    [Fact]
    public void It_can_be_accepted_as_text() =>
        Sync("Old stone.", "Old stone.\n\n**Depth:** 5", new() { Accept = ["description"] }).IsClean(Data.Replace("stone.", @"stone.\n\n**Depth:** 5"));

    [Theory]
    [InlineData("# Pier\n\nOld.\n**Berths:** 4", 4)]
    [InlineData("## Hull\n\nSteel.\n**Length:** 4", 4)]
    [InlineData("**Owner:** Trust\nBerths: 4", 2)]
    public void Reading_reports_a_pair_that_stays_in_a_text(string page, int line)
    {
        var found = Assert.Single(MarkdownSerializer.Deserialize(page).Diagnostics);

        Assert.Equal(("MDT506", line), (found.Code, found.Line));
    }

    [Fact]
    public void A_plain_pair_in_a_description_is_reported_if_it_names_a_member()
    {
        Assert.Equal("MDT506", Assert.Single(MarkdownSerializer.Deserialize<Pier>("# Pier\n\nOld.\n\nberths: 4").Diagnostics).Code);
        Assert.Empty(MarkdownSerializer.Deserialize<Pier>("# Pier\n\nOld.\n\nmotto: hold fast").Diagnostics);
    }

    [Fact]
    public void A_description_that_has_a_pair_comes_back()
    {
        var pier = new Pier("Pier", "Old.\n**Berths:** 9", 4);

        var result = MarkdownSerializer.Deserialize<Pier>(MarkdownSerializer.Serialize(pier));

        Assert.Equal((ResultStatus.Clean, pier), (result.Status, result.Data));
    }

    private static SyncResult<System.Text.Json.Nodes.JsonNode> Sync(string old, string edited, SyncOptions options = null) =>
        MarkdownSerializer.Sync(Page.Json(Data), MarkdownSerializer.Serialize(Page.Json(Data)).Replace(old, edited), syncOptions: options);

    private sealed record Pier(string Name, string Description, int Berths);
}
