using System.Text.RegularExpressions;

namespace MdTemplates.Tests;

public class DiagnosticCodeTests
{
    [Fact]
    public void The_docs_explain_exactly_the_codes_that_the_source_has()
    {
        var inSource = Codes("src", "*.cs", @"""MDT(\d{3})""|\b(?:Error|Warning|New)\(\s*(\d{3}),");
        var inDocs = Codes("docs", "*.md", @"(?m)^\| MDT(\d{3}) \|");

        Assert.Contains("201", inSource);
        Assert.Equal(inSource, inDocs);
    }

    private static List<string> Codes(string folder, string files, string pattern) =>
    [
        .. Directory.EnumerateFiles(Repository.PathOf(folder), files, SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), pattern)).Select(code => code.Groups[1].Value + code.Groups[2].Value).Distinct().Order(),
    ];
}
