using MdTemplates.Documents;

namespace MdTemplates.Tests.Documents;

public class RespellingTests
{
    [Theory]
    [InlineData("- a\n- b", "* a\n* b", "1. a\n2. b")]
    [InlineData("- a\n  - b", "+   a\n    +   b", "- a\n- b")]
    [InlineData("1. a\n2. b", "1) a\n1) b", "2. a\n3. b")]
    [InlineData("- a\n- b", "- a\n\n- b", "- a\n\n  b")]
    [InlineData("- [x] a", "- \\[X\\] a", "- [ ] a")]
    [InlineData("*a* **b**", "_a_ __b__", "**a** *b*")]
    [InlineData("***a***", "**_a_**", "**a**")]
    [InlineData("# a\n\n## b", "a\n===\nb\n---", "a\n---\nb\n---")]
    [InlineData("## a", "##   a ##", "## a##")]
    [InlineData("5 * 3 a_b [c]", "5 \\* 3 a\\_b \\[c\\]", "5 \\\\* 3 a_b [c]")]
    [InlineData("[a] & b", "&#91;a&#x5D; &amp; b", "[a] &amp;amp; b")]
    [InlineData("a b c", "a\nb\r\n   c", "a  \nb c")]
    [InlineData("> a b", "> a\nb", "> a\n\nb")]
    [InlineData("a  \nb", "a\\\nb", "a\n\nb")]
    [InlineData("a  \nb", "a<br />b", "a b")]
    [InlineData("|a|b|\n|-|-|\n|c|d|", "a   | b\n--- | ---\nc   | d", "|a|b|\n|-|-|\n|d|c|")]
    [InlineData("```js\na\n```", "~~~~ js\na\n~~~~", "```ts\na\n```")]
    [InlineData("```\na\n  b\n```", "    a\n      b", "    a\n    b")]
    [InlineData("`a`", "`` a ``", "a")]
    [InlineData("https://a.example/b", "<https://a.example/b>", "<https://a.example/c>")]
    [InlineData("https://a.example/b", "[https://a.example/b](https://a.example/b)", "[https://a.example/b](https://a.example/c)")]
    [InlineData("a@b.example", "[a@b.example](mailto:a@b.example)", "[a@b.example](mailto:c@b.example)")]
    [InlineData("[a](/b \"c\")", "[a][1]\n\n[1]: </b> 'c'", "[a][1]\n\n[1]: /b")]
    [InlineData("[a](</b c>)", "[a](/b%20c)", "[a](/b%2Fc)")]
    [InlineData("|a|b|\n|-|-|\n|||", "|a|b|\n|-|-|\n|<br />|&nbsp;|", "|a|b|\n|-|-|\n|-||")]
    [InlineData("a\n\nb", "a\n\n<br />\n\n&nbsp;\n\nb", "a\n\n<hr />\n\nb")]
    [InlineData("a\n\n---", "a\n\n* * *", "a\n---")]
    [InlineData("---\na: [b, c]\n---", "---\n\"a\":\n- 'b' # why\n- c\n---", "---\na: b, c\n---")]
    public void Only_a_change_of_meaning_changes_the_tokens(string text, string respelled, string changed)
    {
        Assert.Equal(Tokens(text), Tokens(respelled));
        Assert.NotEqual(Tokens(text), Tokens(changed));
    }

    private static string Tokens(string markdown) => Document.TryParse(markdown, Flavor.FrontMatter).Tokens;
}
