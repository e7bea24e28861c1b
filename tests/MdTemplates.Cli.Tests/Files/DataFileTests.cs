using System.Text;

namespace MdTemplates.Cli.Tests.Files;

public sealed class DataFileTests : IDisposable
{
    private readonly Workspace work = new() { ["t.mdx"] = "# {title}\n" };

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("", "d.json:1:1: error MDT406: This is not valid JSON: it is empty.")]
    [InlineData("{\"a\": [1", "d.json:1:9: error MDT406: This is not valid JSON: it ends before the value is complete. Look for a missing bracket or quote.")]
    [InlineData("title: Tides", "d.json:1:2: error MDT406: This is not valid JSON: expected true, false or null. Put text in double quotes.")]
    [InlineData("""{"a": "\ud83d"}""", @"d.json:1:7: error MDT406: This is not valid JSON: a \u escape in this string is half of a surrogate pair.")]
    [InlineData("""[{"a": 1}, {"a": {"a": 1}, "\u0061": 2}]""", "d.json:1:28: error MDT407: The key \"a\" appears twice in one object. Remove or rename one of them.")]
    [InlineData("null", "d.json: error MDT408: Found null, where data is expected. Give an object or a list.")]
    public void Bad_data_is_reported_with_its_place(string text, string error)
    {
        work["d.json"] = text;

        Assert.Equal(Outcome.Failure(error), work.Run("render t.mdx d.json"));
    }

    [Fact]
    public void Nesting_works_up_to_the_limit_and_is_refused_past_it()
    {
        static string Nested(int depth) => $"{{\"title\":\"Tides\",\"deep\":{new string('[', depth - 1)}{new string(']', depth - 1)}}}";
        work["d.json"] = Nested(256);
        work["deeper.json"] = Nested(257);
        work["page.md"] = "# Tides now\n";

        var sync = work.Run("sync t.mdx d.json page.md --write");

        Assert.Equal(("", Nested(256).Replace("Tides", "Tides now")), (sync.Error, work["d.json"]));
        Assert.Matches(@"\Adeeper\.json:1:\d+: error MDT406: .*256", work.Run("render t.mdx deeper.json").Error);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Saving_keeps_the_encoding_and_the_layout(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] Bytes(string text) => [.. encoding.Preamble, .. encoding.GetBytes(text)];
        File.WriteAllBytes(work.PathOf("d.json"), Bytes("{\r\n\t\"title\": \"Port of Malmö\",\r\n\t\"odd\": \"\uFFFD\"\r\n}"));
        File.WriteAllBytes(work.PathOf("page.md"), Bytes("# Port of Århus\r\n"));

        Assert.Equal(0, work.Run("sync t.mdx d.json page.md --write").Code);
        Assert.Equal(Bytes("{\r\n\t\"title\": \"Port of Århus\",\r\n\t\"odd\": \"\uFFFD\"\r\n}"), File.ReadAllBytes(work.PathOf("d.json")));
    }
}
