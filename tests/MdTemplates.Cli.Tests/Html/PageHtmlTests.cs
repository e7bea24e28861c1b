using MdTemplates.Cli.Html;

namespace MdTemplates.Cli.Tests.Html;

public class PageHtmlTests
{
    [Theory]
    [InlineData("<script>go()</script>", "<pre class=\"raw\">&lt;script&gt;go()&lt;/script&gt;\n</pre>\n")]
    [InlineData("a <img src=x onerror=go()>", "<p>a <code class=\"raw\">&lt;img src=x onerror=go()&gt;</code></p>\n")]
    [InlineData("[a](javascript:go())", "<p><a>a</a></p>\n")]
    [InlineData("[a](<&#1; JaVa&Tab;script&colon;go()>)", "<p><a>a</a></p>\n")]
    [InlineData("<vbscript:go>", "<p><a>vbscript:go</a></p>\n")]
    [InlineData("![a](data:image/svg+xml,x)", "<p><span class=\"image\" data-remote=\"false\">a</span></p>\n")]
    [InlineData("[a](/b?c:d '\" onclick=\"go()')", "<p><a href=\"/b?c:d\" title=\"&quot; onclick=&quot;go()\">a</a></p>\n")]
    [InlineData("```\"><b>\nx\n```", "<pre><code class=\"language-&quot;&gt;&lt;b&gt;\">x\n</code></pre>\n")]
    public void Nothing_of_the_page_can_run(string markdown, string html) => Assert.Equal(html, PageHtml.Body(markdown));

    [Theory]
    [InlineData("# A *b* **c** `d` &amp; [e](https://example.com \"t\")\n\n> q\n\n3. x\n4. y\n\n- a\n- b\n\n```js\nlet a = 1 < 2;\n```\n")]
    [InlineData("a [b [c] *d\n")]
    public void Plain_Markdown_is_written_as_Markdig_writes_it(string markdown) => Assert.Equal(Markdig.Markdown.ToHtml(markdown), PageHtml.Body(markdown));

    [Theory]
    [InlineData("one two three", "two", "<p>one <mark data-ids=\"x\">two</mark> three</p>")]
    [InlineData("a **b** c", "**b** c", "<strong><mark data-ids=\"x\">b</mark></strong><mark data-ids=\"x\"> c</mark>")]
    [InlineData("---\nid: 7\n---\n\nText", "7", "id: <mark data-ids=\"x\">7</mark>\n---</pre>")]
    [InlineData("---\nid: 7\n---\n\n> ```\n> ab cd\n> ```", "cd", "ab <mark data-ids=\"x\">cd</mark>")]
    [InlineData("| a | b |\n|---|--:|\n| 1 | 22 |", "22", "<td align=\"right\"><mark data-ids=\"x\">22</mark></td>")]
    [InlineData("[a](/old) b", "/old", "<mark class=\"gap\" data-ids=\"x\"></mark> b")]
    public void A_mark_stands_where_its_text_does(string markdown, string marked, string expected) =>
        Assert.Contains(expected, PageHtml.Render(markdown, [new(markdown.IndexOf(marked, StringComparison.Ordinal), marked.Length, "x")], loadsImages: false));

    [Fact]
    public void An_image_loads_only_when_asked_for()
    {
        const string Image = "![Map](//example.com/m.png)";

        Assert.Equal("<p><span class=\"image\" data-remote=\"true\">Map</span></p>\n", PageHtml.Render(Image, [], loadsImages: false));
        Assert.Equal("<p><img src=\"//example.com/m.png\" alt=\"Map\"></p>\n", PageHtml.Render(Image, [], loadsImages: true));
    }

    [Fact]
    public void A_page_that_is_nested_too_deeply_is_shown_as_its_source() =>
        Assert.StartsWith("<pre class=\"raw\">&gt;&gt;", PageHtml.Render(new string('>', 300) + " a", [], loadsImages: false));

    [Fact]
    public void The_tool_writes_a_fragment_or_a_whole_document()
    {
        using var work = new Workspace { ["t.mdx"] = "# {name}\n", ["d.json"] = """{"name":"R&D </title>"}""" };

        Assert.StartsWith("<h1>R&amp;D ", work.Run("render t.mdx d.json --format html").Output);
        Assert.Contains("<title>R&amp;D &lt;/title&gt;</title>", work.Run("render t.mdx d.json --format html --standalone").Output);
        Assert.Equal(2, work.Run("render t.mdx d.json --standalone").Code);
    }
}
