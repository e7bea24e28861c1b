namespace MdTemplates.Tests.Binding.Patching;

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
    [InlineData(@"The set $\{1, 2\} \cup x \, y$ is small.")]
    [InlineData("$$\na \\\\ \\{x\\}\n$$")]
    [InlineData(":::tip\nFirst paragraph of the tip.\n\nSecond paragraph of the tip goes here.\n:::")]
    [InlineData("!!! note \"Read this before you leave the harbour\"\n    Check the tide.")]
    public void A_new_block_is_stored_as_typed(string block) => Value.IsPatched("Intro.", $"Intro.\n\n{block}", $"Intro.\n\n{block}");

    [Fact]
    public void Lines_that_an_editor_filled_are_joined() => Value.IsPatched(
        "Intro.",
        "Intro.\n\nCheck the tide tables before you leave the\nharbour for the open sea, and tell the pilot\nwhen.",
        "Intro.\n\nCheck the tide tables before you leave the harbour for the open sea, and tell the pilot when.");

    [Theory]
    [InlineData(":::tip\nDry it. Coil it.\n:::", ":::tip\nDry it.\n:::")]
    [InlineData(":::tip\nDry it. Coil it.\n:::", ":::tip\nCoil it.\n:::")]
    [InlineData(":::tip\nDry it.\n:::", ":::tip\nDry it. Coil it.\n:::")]
    [InlineData(":::tip Old title\nDry it.\n:::", ":::tip\nDry it.\n:::")]
    [InlineData(":::tip\nDry it.\n:::", ":::tip Title\nDry it.\n:::")]
    [InlineData("> Note: dry it.", "> [!NOTE]\n> dry it.")]
    public void An_edit_beside_a_line_end_leaves_it_there(string old, string edited) => Value.IsPatched(old, edited, edited);

    [Fact]
    public void So_it_does_when_the_editor_joined_the_lines() => Value.IsPatched(":::tip\nDry it. Coil it.\n:::", ":::tip Dry it. :::", ":::tip\nDry it.\n:::");

    [Fact]
    public void An_alert_that_is_rewritten_stays_one() => Value.IsPatched("> [!NOTE]\n> Dry it.", "> [!TIP]\n> Coil ropes.", "> [!TIP]\n> Coil ropes.");

    [Theory]
    [InlineData("It was ~~very old~~ new.", "It was \\~very old\\~ new.", Value.InBlock)]
    [InlineData("See ![the `ls` output](a.png).", "See ![the ls output](a.png).", Value.InBlock)]
    [InlineData("Output of `ls`", "Output of ls", "![{v}](a.png)\n")]
    public void Markup_that_an_editor_drops_is_held(string old, string saved, string template) => Value.Sync(old, saved, template).NeedsReview(Value.Data(old), "MDT308");
}
