namespace MdTemplates.Tests.Review;

/// <summary>A value does not take on its surroundings' shape.</summary>
public class ShapeTests
{
    private const string Data = """{"port":"Voe","phone":"0100","town":"Ness","fee":"4","about":"A quiet pier.","rules":"No fires.","boats":["Tern","Auk"],"crew":[{"name":"Ola","job":"Cook"},{"name":"Pim","job":"Mate"}]}""";

    private static readonly Page Harbour = new(
        "# Harbour\n\n{port} | {phone} | {town}\n\n**Fee:** {fee}\n\n{about}\n\n## Rules\n\n{rules}\n\n## Fleet\n\nBoats: {boats.join(', ')}\n\n{crew.map(c => <>- {c.name} ({c.job})</>)}\n",
        Data);

    [Theory]
    [InlineData("(Mate)", "(Mate)\n• Rune (Pilot)")]
    [InlineData("(Mate)", "(Mate)\n-Rune (Pilot)")]
    [InlineData("- Pim", "-Pim")]
    [InlineData("(Mate)", "(Mate) (ashore)")]
    [InlineData("A quiet", "**Depth:** 5 m\n\nA quiet")]
    [InlineData("A quiet", "Depth: 5 m\n\nA quiet")]
    [InlineData("pier.", "pier.\n\n**fee**: 6")]
    [InlineData("4\n", "4\nDepth: 5 m\n")]
    [InlineData("No fires.", "No fires.\n\n## Parking\n\nFree.")]
    [InlineData("| Ness", "| Ness | north")]
    [InlineData("| Ness", "| Ness|north")]
    [InlineData("| Ness", "| Ness ｜ north")]
    [InlineData("Auk", "Auk, \"Skua, the\"")]
    [InlineData("Auk", "Auk,Skua")]
    [InlineData("Tern, Auk", "Tern，Auk")]
    [InlineData("Auk", "Auk,")]
    [InlineData("Auk", "Auk and Skua")]
    [InlineData("pier.", "pier.\n\n## Parking\n\nFree.")]
    [InlineData("Ness", "Ness\nOpen: 9 to 5")]
    public void Text_that_looks_like_the_template_beside_it_is_held(string before, string after) => Harbour.Edit(before, after).NeedsReview(Data, "MDT311");

    [Theory]
    [InlineData("No fires.", "No fires.\n\n### Parking\n\nFree.")]
    [InlineData("No fires.", "No fires.\n\n```sh\n# one\n## two\n```")]
    [InlineData("No fires.", "**Note:** no fires.")]
    [InlineData("pier.", "pier.\n\n**Note:** it is tidal.\n\nAsk first.")]
    [InlineData("Ola", "Ola the Elder")]
    [InlineData("Auk", "Auk (red, blue)")]
    public void Other_text_is_the_values_own(string before, string after) =>
        Harbour.Edit(before, after).IsClean(Data.Replace(before, after.Replace("\n", @"\n")));

    [Theory]
    [InlineData("**{x.name}**", "**Auk**\nA small boat.")]
    [InlineData("**{x.name}** — boat", "**Auk** - boat\n\nSmall.")]
    [InlineData("### {x.name}", "###Auk\n\nSmall.")]
    [InlineData("**{x.name}**", "### Auk\n\nA small boat.")]
    [InlineData("## {x.name}\n\n*{x.name}*, boat", "### Auk\n\n*Auk*, boat\n\nSmall.", "MDT204,MDT311")]
    public void So_is_a_new_item_whose_title_has_another_form(string title, string typed, string codes = "MDT311")
    {
        var page = new Page("# Fleet\n\n{xs.map(x => <>\n" + title + "\n\n{x.text}\n</>)}\n", """{"xs":[{"name":"Tern","text":"A ferry."}]}""");
        page.Sync($"{page.Markdown}\n{typed}\n").NeedsReview(page.Data, codes.Split(','));
    }

    [Fact]
    public void So_is_a_further_labelled_part_of_a_line() =>
        new Page("From: {a} | To: {b}\n", """{"a":"Voe","b":"Ness"}""").Edit("Ness", "Ness | Via: Holm").NeedsReview("""{"a":"Voe","b":"Ness"}""", "MDT311");

    [Fact]
    public void Nor_does_a_second_toml_front_matter()
    {
        var page = new Page("+++\ntitle = \"{t}\"\n+++\n\n{b}\n", """{"t":"Tides","b":"High."}""");
        page.Sync("+++\ntitle = \"Tides\"\n+++\n" + page.Markdown).NeedsReview(page.Data, "MDT311");
    }

    [Theory]
    [InlineData("Away: {xs.join(', ') || 'none'}\n")]
    [InlineData("Away: {xs.length ? xs.join(', ') : 'none'}\n")]
    public void The_templates_word_for_nothing_is_no_item(string template)
    {
        var page = new Page(template, """{"xs":["Ola Berg"]}""");
        page.Edit("Ola Berg", "none").IsClean("""{"xs":[]}""");
        page.Edit("Ola Berg", "None").NeedsReview(page.Data, "MDT311");
    }

    [Fact]
    public void What_a_value_had_before_is_exempt() =>
        new Page("## One\n\n{a}\n", """{"a":"## Two"}""").Edit("Two", "Two\n\n## Three").IsClean("""{"a":"## Two\n\n## Three"}""");

    [Theory]
    [InlineData("---\ntitle: Tides\n---\n---\ntitle: Tides\n---\n\nHigh.\n")]
    [InlineData("---\ntitle: Tides\n---\n\n```yaml\ntitle: Tides\n```\n\nHigh.\n")]
    [InlineData("```yaml\n---\ntitle: Tides\n---\n```\n\nHigh.\n")]
    [InlineData("```\ntitle: Tides\n```\n\nHigh.\n")]
    public void Front_matter_never_ends_up_in_the_body(string page)
    {
        var result = new Page("---\ntitle: {title}\n---\n\n{body}\n", """{"title":"Tides","body":"High."}""").Sync(page);
        Assert.Equal((ResultStatus.Review, "High."), (result.Status, result.Data["body"].ToString()));
    }
}
