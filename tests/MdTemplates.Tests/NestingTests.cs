using MdTemplates.Files;
using MdTemplates.Files.Formats;
using MdTemplates.Tests.Syntax.Composition;

namespace MdTemplates.Tests;

/// <summary>A stack overflow ends the process, so each way of nesting is tried far past its limit.</summary>
public class NestingTests
{
    private const int Levels = 20_000;

    [Theory]
    [InlineData("", "> ", "")]
    [InlineData("", "- ", "")]
    [InlineData("", "1. > ", "")]
    [InlineData("", "![", "](a)")]
    [InlineData("", "*a _b ", " b_ a*")]
    [InlineData("---\na: ", "[", "]")]
    [InlineData("---\na: ", "{a: ", "}")]
    [InlineData("---\na:\n", "- ", "")]
    public void A_deep_document_is_refused(string start, string open, string close)
    {
        var page = new Page("---\na: {a}\n---\n\n{body}", """{"a":"Tern","body":"Gull"}""");
        var document = start == "" ? $"---\na: Tern\n---\n\n{Nest(open, close)}" : $"{start}{Nest(open, close)}\n---\n\nGull";

        Assert.Contains("MDT213", Assert.Throws<DocumentException>(() => page.Sync(document)).Message);
        Assert.Contains("MDT213", Assert.Throws<DocumentException>(() => page.Template.Extract(document)).Message);
    }

    [Theory]
    [InlineData("> ", "", "MDT152")]
    [InlineData("{a && <>", "</>}", "MDT107")]
    [InlineData("<Box>", "</Box>", "MDT107")]
    [InlineData("{{ for x in xs }}", "{{ end }}", "MDT131")]
    public void A_deep_template_is_refused(string open, string close, string code) =>
        Assert.Contains(code, Assert.Throws<TemplateException>(() => new Page(Nest(open, close))).Message);

    [Theory]
    [InlineData("import P from 'NEXT'\n\n<P />")]
    [InlineData("{{ include 'NEXT' }}")]
    public void A_long_chain_of_partials_is_refused(string link)
    {
        var files = Enumerable.Range(0, Levels).SelectMany(n => new[] { $"{n}", link.Replace("NEXT", $"{n + 1}") });

        Assert.Contains("48 levels", new Site(link.Replace("NEXT", "0"), [.. files]).Fault.Message);
    }

    [Fact]
    public void Constants_cannot_wrap_each_other_without_end()
    {
        var constants = Enumerable.Range(1, 2_000).Select(n => $"export const a{n} = [a{n - 1}]\n");

        Assert.Contains("MDT122", Assert.Throws<TemplateException>(() => new Page($"export const a0 = 1\n{string.Concat(constants)}")).Message);
    }

    [Theory]
    [InlineData("d.json", "[", "]", "256")]
    [InlineData("d.yaml", "[", "]", "64")]
    [InlineData("d.yaml", "- ", "", "64")]
    public void A_deep_data_file_is_refused(string name, string open, string close, string limit) =>
        Assert.Contains(limit, Assert.Throws<FileException>(() => DataText.Parse(Nest(open, close), name)).Message);

    private static string Nest(string open, string close) => $"{string.Concat(Enumerable.Repeat(open, Levels))}1{string.Concat(Enumerable.Repeat(close, Levels))}";
}
