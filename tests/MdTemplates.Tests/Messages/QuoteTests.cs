using System.Text.Json.Nodes;
using MdTemplates.Messages;

namespace MdTemplates.Tests.Messages;

public class QuoteTests
{
    private static readonly string Words = string.Concat(Enumerable.Repeat("ebb and flood ", 10));

    [Fact]
    public void Short_values_are_shown_whole() =>
        Assert.Equal(["\"Hire\"", "nothing", "4"], Quote.Differing("Hire", null, 4));

    [Fact]
    public void Long_texts_are_shown_where_they_differ() =>
        Assert.Equal(["\"…flood ebb and flood at six\"", "nothing", "\"…flood ebb and flood at ten\""], Quote.Differing(Words + "at six", null, Words + "at ten"));

    [Theory]
    [InlineData("\"Low ~ at six\"", "\"High ~ at six\"", "\"Low ~ at ten\"")]
    [InlineData("\"Low ~ at six\"", "\"Low ~ at one\"", "\"High ~ at six\"")]
    [InlineData("\"https://example.org/^/1\"", "\"https://example.org/^/2\"", "\"https://example.org/^/3\"")]
    [InlineData("""{"about":"~","seats":1}""", """{"about":"~","seats":2}""", "null")]
    [InlineData("\"at six\"", "\"at\\nsix\"", "\"at  six\"")]
    [InlineData("\"~.\"", "\"~. \"", "\"~.\\n\"")]
    public void Different_values_never_look_alike(string first, string second, string third)
    {
        JsonNode[] values = [.. new[] { first, second, third }.Select(json => Page.Json(json.Replace("~", Words).Replace("^", Words.Replace(' ', '-'))))];

        var quotes = Quote.Differing(values);

        Assert.Distinct(quotes);
        Assert.All(quotes, quote => Assert.InRange(quote.Length, 1, 150));
    }
}
