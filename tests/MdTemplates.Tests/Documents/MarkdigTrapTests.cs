using System.Text.Json.Nodes;
using MdTemplates.Documents;

namespace MdTemplates.Tests.Documents;

/// <summary>Where Markdig's defaults or spans would mislead the engine.</summary>
public class MarkdigTrapTests
{
    private const string Table = "| a | b |\n|---|---|\n";

    [Fact]
    public void A_table_of_over_ten_thousand_rows_is_read() =>
        Assert.Equal(12_000, Parse(Table + string.Concat(Enumerable.Repeat("| c | d |\n", 12_000))).Tokens.Count(token => token == Token.Row));

    [Fact]
    public void A_cell_beyond_the_header_is_kept() => Assert.Equal("a b c d extra", Token.TextOf(Parse(Table + "| c | d | extra |").Tokens));

    [Fact]
    public void A_plain_line_under_a_table_is_a_short_row()
    {
        var document = Parse(Table + "| c | d |\nplain");

        Assert.Equal([false, true], document.Blocks(document.All).Skip(1).Select(document.IsShortRow));
    }

    [Theory]
    [InlineData("- a [x] b", "a [x] b")]
    [InlineData("- a [X] b", "a [X] b")]
    [InlineData("~a~", "~a~")]
    [InlineData("a@b.example", "a@b.example")]
    public void Text_that_only_looks_like_markup_stays_text(string markdown, string text) => Assert.Contains($"{Token.Paragraph}{text}{Token.Close}", Parse(markdown).Tokens, StringComparison.Ordinal);

    [Theory]
    [InlineData("---\n---\nbody", "body")]
    [InlineData("\uFEFF---\nkey: value\n---\nbody", "key value body")]
    public void Front_matter_is_found_when_empty_or_after_a_byte_order_mark(string markdown, string text)
    {
        var tokens = Parse(markdown).Tokens;

        Assert.Equal((Token.FrontMatter, text), (tokens[0], Token.TextOf(tokens)));
    }

    [Theory]
    [InlineData("a \\* b", '*', "\\*")]
    [InlineData("a &amp; b", '&', "&amp;")]
    [InlineData("a **b** c", Token.Strong, "**b**")]
    [InlineData("[a](<b>)", 'b', "b")]
    [InlineData("[c]: /d\n\nsee [a][c] now", Token.Link, "[a][c]")]
    [InlineData("a\r\nb", ' ', "\r\n")]
    [InlineData("[c]: /d\ntext", Token.Paragraph, "text")]
    [InlineData("[c]: /d\ntext\n===", Token.Heading1, "text\n===")]
    [InlineData(Table + "|   z   | y |", 'z', "z")]
    [InlineData("a[^1]\n\n[^1]: z y\n\nb", 'z', "z")]
    public void A_token_spans_its_own_source(string markdown, char token, string source)
    {
        var document = Parse(markdown);
        var (start, end) = document.SourceOf(document.Node(document.Tokens.IndexOf(token)));

        Assert.Equal(source, markdown[start..end]);
    }

    [Fact]
    public void The_cells_that_pad_a_short_row_stay_in_its_line()
    {
        var document = Parse(Table + "| c |\n\nafter");

        Assert.InRange(document.Start(document.Tokens.LastIndexOf(Token.Cell)), Table.Length, Table.Length + "| c |".Length);
    }

    [Theory]
    [InlineData("> ")]
    [InlineData("- ")]
    public void Nesting_past_the_limit_is_refused_without_an_exception(string marker) =>
        Assert.Null(Document.TryParse(string.Concat(Enumerable.Repeat(marker, 200)) + "a"));

    [Fact]
    public void A_table_in_a_value_is_taken_from_the_source() =>
        new Page("# Notes\n\n{body}").Template.Extract("# Notes\n\n|a  |b|\n|:--|-|\n|c  |d|\n").IsClean("""{"body":"|a  |b|\n|:--|-|\n|c  |d|"}""");

    [Theory]
    [InlineData("- ```\n  a\n   b\n\n    c\n  ```", "a\n b\n\n  c")]
    [InlineData("- x\r\n   ```\r\n   a\r\n    b\r\n     c\r\n   ```", "a\n b\n  c")]
    [InlineData("1. ```\n   a:\n   \tb\n   ```", "a:\n\tb")]
    [InlineData("> - ```\n>   a\n>\n >    > b\n>   ```", "a\n\n > b")]
    [InlineData("- ```\n  a\n\tb\n  ```", "a\n  b")]
    public void Code_in_an_item_keeps_its_indentation(string markdown, string code)
    {
        var document = Parse(markdown);
        var fence = document.Tokens.IndexOf(Token.Code);

        Assert.Equal(code, document.Tokens[document.Node(fence + 1).End..document.Mate(fence)]);
    }

    [Theory]
    [InlineData(" y")]
    [InlineData("\ty")]
    public void An_edit_of_only_the_indentation_of_code_in_an_item_is_a_change(string line)
    {
        var template = MarkdownTemplate.Parse("# Notes\n\n{body}\n");
        var data = new JsonObject { ["body"] = "- a\n\n  ```\n  x\n  y\n  ```" };

        var result = template.Sync(data, template.Render(data).Replace("y", line));

        Assert.Equal((ResultStatus.Clean, $"- a\n\n  ```\n  x\n  {line}\n  ```"), (result.Status, (string)result.Data["body"]));
    }

    private static Document Parse(string markdown) => Document.TryParse(markdown, Flavor.FrontMatter);
}
