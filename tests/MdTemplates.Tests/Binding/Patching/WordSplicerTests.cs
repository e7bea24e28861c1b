namespace MdTemplates.Tests.Binding.Patching;

public sealed class WordSplicerTests
{
    [Theory]
    [InlineData("A *red*  fox\nand __a__ dog.", "A _red_ fox and **a**\ncat.", "A *red*  fox\nand __a__ cat.")]
    [InlineData("A _quick red_ fox.", "A *quick brown* fox.", "A _quick brown_ fox.")]
    [InlineData("A *red* fox runs.", "A _red_ fox _runs_.", "A *red* fox *runs*.")]
    [InlineData("A *red* fox, a_b.", @"A red fox, a\_b.", "A red fox, a_b.")]
    [InlineData("Run `` ls `` and `cd` now.", "Run `ls` and `pwd` now.", "Run `` ls `` and `pwd` now.")]
    [InlineData("See [the map](</m> 'Map').", "See [the chart](/m \"Map\").", "See [the chart](</m> 'Map').")]
    [InlineData("See [the map][m].\n\n[m]: /m", "See [the chart](/m).", "See [the chart][m].\n\n[m]: /m")]
    [InlineData("See https://example.org/a now.", "See <https://example.org/b> now.", "See https://example.org/b now.")]
    [InlineData("See https://example.org/a now.", "See <https://example.org/a> now or <https://example.org/b>", "See https://example.org/a now or https://example.org/b")]
    [InlineData("See the map.", "See <https://example.org/b> map.", "See <https://example.org/b> map.")]
    public void Only_the_edited_words_change(string old, string saved, string stored) => Value.IsPatched(old, saved, stored);

    [Theory]
    [InlineData(@"5 \* 3", "5 * 3")]
    [InlineData(@"max\_size \[1\] &amp; &lt; 2", "max_size [1] & < 2")]
    [InlineData(@"\*stars\* and 5 \* 3", @"\*stars\* and 5 * 3")]
    [InlineData(@"a\<b\>c", @"a\<b\>c")]
    public void Only_needed_escapes_are_stored(string saved, string stored) => Value.IsPatched("It is x here.", $"It is {saved} here.", $"It is {stored} here.");

    [Theory]
    [InlineData("# {v}\n\nEnd.\n")]
    [InlineData("Says: {v}\n")]
    [InlineData("# Top\n\n> {v}\n")]
    [InlineData("# Top\n\n- {v}\n")]
    [InlineData("| A | B |\n|---|---|\n| {v} | x |\n")]
    public void The_spelling_stays_in_every_context(string template) =>
        Value.Sync("A _red_ fox & a_b dog", @"A *red* fox &amp; a\_b 5 \* 3", template).IsClean(Value.Data("A _red_ fox & a_b 5 * 3"));

    [Fact]
    public void A_cell_keeps_its_pipes_and_line_ends() =>
        Value.Sync("a | b\nred fox", @"a \| b<br />red \| dog", "| A |\n|---|\n| {v} |\n").IsClean(Value.Data("a | b\nred | dog"));
}
