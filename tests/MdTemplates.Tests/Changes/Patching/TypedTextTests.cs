namespace MdTemplates.Tests.Changes.Patching;

/// <summary>Spelling that means nothing to CommonMark, and something to the site that shows the text.</summary>
public class TypedTextTests
{
    [Theory]
    [InlineData("> [!WARNING]\n> [Read the notice to mariners](https://example.org/notices) first.")]
    [InlineData(":::tip\nCheck the tide tables before you leave the harbour for the open sea.\n:::")]
    [InlineData("$$\nh = a + b\n$$")]
    [InlineData("Harbour office\n12 Quay Street\nNorthport")]
    [InlineData("港の事務所は毎朝九時に開きますが日曜日と祝日は休みですので注意してください。港の事務所は\n九時に開きます。")]
    [InlineData(@"Take \(h^2\) and tell \@pilots.")]
    public void A_new_block_is_stored_as_typed(string block) => Value.IsPatched("Intro.", $"Intro.\n\n{block}", $"Intro.\n\n{block}");

    [Fact]
    public void Lines_that_an_editor_filled_are_joined() => Value.IsPatched(
        "Intro.",
        "Intro.\n\nCheck the tide tables before you leave the\nharbour for the open sea, and tell the pilot\nwhen.",
        "Intro.\n\nCheck the tide tables before you leave the harbour for the open sea, and tell the pilot when.");

    [Fact]
    public void An_alert_that_is_rewritten_stays_one() => Value.IsPatched("> [!NOTE]\n> Dry it.", "> [!TIP]\n> Coil ropes.", "> [!TIP]\n> Coil ropes.");

    [Theory]
    [InlineData("It was ~~very old~~ new.", "It was ~very old~ new.", Value.InBlock)]
    [InlineData("See ![the `ls` output](a.png).", "See ![the ls output](a.png).", Value.InBlock)]
    [InlineData("Output of `ls`", "Output of ls", "![{v}](a.png)\n")]
    public void Markup_that_an_editor_drops_is_held(string old, string saved, string template) => Value.Sync(old, saved, template).NeedsReview(Value.Data(old), "MDT308");
}
