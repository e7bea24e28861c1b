namespace MdTemplates.Tests.Review;

/// <summary>The data of a result under review is safe to save.</summary>
public class SharedFateTests
{
    private const string Crew = """{"xs":[{"name":"Ola","job":"Cook","pay":1},{"name":"Pim","job":"Mate","pay":2},{"name":"Rune","job":"Pilot","pay":3}]}""";

    private static readonly Page List = new("## Crew\n\n{xs.map(x => <>- {x.name} ({x.job})</>)}\n", Crew);
    private static readonly Page Sections = new("{xs.map(x => <>\n  ## {x.name}\n\n  {x.job}\n</>)}\n", Crew);

    [Theory]
    [InlineData("- Pim", "  - Pim")]
    [InlineData("- Pim", "> - Pim")]
    [InlineData("- Pim", "<!-- check\n- Pim")]
    [InlineData("(Pilot)\n", "(Pilot)\n\n## Guests\n\n- Siv (Poet)\n- Tor (Vet)\n")]
    [InlineData("(Pilot)\n", "(Pilot)\n\n**Guests**\n\n- Siv (Poet)\n- Tor (Vet)\n")]
    public void A_list_keeps_its_items_while_text_is_stray(string before, string after) => IsHeld(List.Edit(before, after));

    [Theory]
    [InlineData("## Pim\n\nMate", "<!--\n## Pim\n\nMate\n-->")]
    [InlineData("## Pim", "<!-- check\n\n## Pim")]
    [InlineData("## Pim", "Pim")]
    public void An_item_that_its_neighbour_swallowed_stays(string before, string after) => IsHeld(Sections.Edit(before, after));

    [Fact]
    public void An_item_stays_in_its_list_while_its_arrival_in_another_is_held() =>
        new Page("## On\n\n{on.map(x => <>- {x}</>)}\n\n## Off\n\n{off.map(x => <>- {x}</>)}\n", """{"on":["Ola","Pim"],"off":["Rune"]}""")
            .Edit("- Pim\n", "", "- Rune\n", "- Rune\n\n### Later\n\n- Pim\n").NeedsReview("""{"on":["Ola","Pim"],"off":["Rune"]}""", "MDT311", "MDT201");

    [Fact]
    public void A_plain_removal_beside_stray_text_is_applied() =>
        List.Edit("## Crew", "Draft.\n\n## Crew", "- Pim (Mate)\n", "").NeedsReview(Crew.Replace("""{"name":"Pim","job":"Mate","pay":2},""", ""), "MDT201");

    private static void IsHeld(SyncResult<System.Text.Json.Nodes.JsonNode> result) =>
        Assert.Equal((ResultStatus.Review, Crew), (result.Status, Page.Text(result.Data)));
}
