namespace MdTemplates.Tests.Binding.Patching;

public sealed class SplicerTests
{
    [Theory]
    [InlineData("+ one\n    + red fox\n+ two", "- one\n  - red dog\n- two", "+ one\n    + red dog\n+ two")]
    [InlineData(">A red\n>fox _runs_.", "> A red dog *runs*.", ">A red\n>dog _runs_.")]
    [InlineData("a|b\n-|-\n1|red fox", "| a | b |\n| - | - |\n| 1 | red dog |", "a|b\n-|-\n1|red dog")]
    [InlineData("Red fox\n---\n\nText.", "## Red dog\n\nText.", "Red dog\n---\n\nText.")]
    [InlineData("### A _red_ fox\n\nText.", "#### A *red* fox\n\nText.", "#### A _red_ fox\n\nText.")]
    [InlineData("~~~js\nlet a;\n~~~", "```js\nlet b;\nlet c;\n```", "~~~js\nlet b;\nlet c;\n~~~")]
    [InlineData("Run:\n\n    make all", "Run:\n\n```\nmake all\nmake test\n```", "Run:\n\n    make all\n    make test")]
    [InlineData("Text.\n<p>A red\n   fox runs</p>", "Text.\n\n<p>A red fox walks</p>", "Text.\n<p>A red\n   fox walks</p>")]
    [InlineData("<div>\n<p>One</p>\n</div>", "<div>\n<p>One</p>\n<p>Two</p>\n</div>", "<div>\n<p>One</p>\n<p>Two</p>\n</div>")]
    public void An_edited_block_keeps_its_spelling(string old, string saved, string stored) => Value.IsPatched(old, saved, stored);

    [Theory]
    [InlineData("_One_.\n\n_Two_.", "*One*.\n\nNew.\n\n*Two*.", "_One_.\n\nNew.\n\n_Two_.")]
    [InlineData("One. \n\nTwo.", "One.\n\nNew.\n\nTwo.", "One. \n\nNew.\n\nTwo.")]
    [InlineData("_One_.\n\nGone.\n\n_Two_.", "*One*.\n\n*Two*.", "_One_.\n\n_Two_.")]
    [InlineData("+ one\n+ two", "- one\n\n- new\n\n- two", "+ one\n+ new\n+ two")]
    [InlineData("Has:\n\n  - one\n  - two", "Has:\n\n* one\n* two\n* new", "Has:\n\n  - one\n  - two\n  - new")]
    [InlineData("* one\n    * two", "- one\n  - two\n  - new", "* one\n    * two\n    * new")]
    [InlineData("a|b\n-|-\n1|2", "| a | b |\n| - | - |\n| 1 | 2 |\n| 3 | 4 |", "a|b\n-|-\n1|2\n| 3 | 4 |")]
    public void Blocks_come_and_go_without_touching_the_others(string old, string saved, string stored) => Value.IsPatched(old, saved, stored);

    [Theory]
    [InlineData("A __red__\nfox.\n\nOne.\n\nTwo.", "One.\n\nTwo.\n\nA **red** fox.", "One.\n\nTwo.\n\nA __red__\nfox.")]
    [InlineData("One.\n\nTwo.\n\nA __red__\nfox runs home.", "A **red** fox runs away.\n\nOne.\n\nTwo.", "A __red__\nfox runs away.\n\nOne.\n\nTwo.")]
    [InlineData("1) one\n2) two\n3) __three__", "1. **three**\n2. one\n3. two", "1) __three__\n1) one\n2) two")]
    public void A_moved_block_takes_its_spelling_along(string old, string saved, string stored) => Value.IsPatched(old, saved, stored);

    [Theory]
    [InlineData("A __red__\nfox runs. A __blue__\nbird sings.", "A **red** fox runs.\n\nA **blue** bird sings.", "A __red__\nfox runs.\n\nA __blue__\nbird sings.")]
    [InlineData("A __red__\nfox runs.\n\nA __blue__\nbird sings.", "A **red** fox runs. A **blue** bird sings.", "A __red__\nfox runs. A __blue__\nbird sings.")]
    [InlineData("> A __red__ fox runs. A __blue__ bird sings.", "> A **red** fox runs.\n>\n> A **blue** bird sings.", "> A __red__ fox runs.\n>\n> A __blue__ bird sings.")]
    public void Splitting_or_joining_paragraphs_changes_only_the_seam(string old, string saved, string stored) => Value.IsPatched(old, saved, stored);
}
