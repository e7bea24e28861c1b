using System.Text.Json.Nodes;
using MdTemplates.Documents;

namespace MdTemplates.Tests.Checking;

public class AmbiguityFinderTests
{
    public static TheoryData<string> ReadyTemplates =>
        [.. Directory.GetFiles(Repository.PathOf("templates"), "template.*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Repository.PathOf(), path))];

    [Theory]
    [InlineData("{first} {last}", "MDT180")]
    [InlineData("# {data.a}{data.b}", "MDT180")]
    [InlineData("{intro}\n\n{body}", "MDT180")]
    [InlineData("{intro}\n\n{note && <>## Note</>}\n\n{body}", "MDT180")]
    [InlineData("{on ? 'Nobody' : <>By {first} {last}</>}", "MDT180")]
    [InlineData("{xs.filter(x => x.on).map(x => <>- {x.a} {x.b}</>)}", "MDT180")]
    [InlineData("Tags: {tags.join(' ')}", "MDT181")]
    [InlineData("State: {on ? <>*set*</> : <>_set_</>}", "MDT182")]
    [InlineData("By {isTeam ? <>{team}</> : <>{place}</>}", "MDT182")]
    [InlineData("{pros.map(x => <>- {x}</>)}\n\n{cons.map(x => <>- {x}</>)}", "MDT183")]
    [InlineData("Marks: {a && 'x'}{b && 'x'}", "MDT183")]
    public void Ordinary_values_give_a_warning_with_two_readings_of_one_document(string text, string code)
    {
        var template = MarkdownTemplate.Parse(text);

        var ambiguity = Assert.Single(template.Check().Ambiguities);

        Assert.Equal((code, DiagnosticSeverity.Warning), (ambiguity.Diagnostic.Code, ambiguity.Diagnostic.Severity));
        Assert.False(JsonNode.DeepEquals(ambiguity.FirstReading, ambiguity.SecondReading));
        Assert.Equal(ambiguity.Document, template.Render(ambiguity.FirstReading));
        Assert.Equal(Document.TryParse(ambiguity.Document)!.Tokens, Document.TryParse(template.Render(ambiguity.SecondReading))!.Tokens);
    }

    [Theory]
    [InlineData("{last}, {first}")]
    [InlineData("# {first}\n\n{first} {last}")]
    [InlineData("{intro}\n\n## More\n\n{body}")]
    [InlineData("> {intro}\n\n{body}")]
    [InlineData("Tags: {tags.join(', ')}")]
    [InlineData("By {nickname ?? name}")]
    [InlineData("{kind === 'a' ? 'One' : kind === 'b' ? 'Two' : 'Other'}")]
    [InlineData("{pros.map(x => <>- {x}</>)}\n\n{cons.map(x => <>- Not: {x}</>)}")]
    [InlineData("<Table rows={rows} />")]
    public void What_only_looks_ambiguous_is_not_reported(string text) => Assert.Empty(MarkdownTemplate.Parse(text).Check().Diagnostics);

    [Fact]
    public void An_item_that_must_hold_its_separator_is_an_info() =>
        Assert.Equal(DiagnosticSeverity.Info, Assert.Single(MarkdownTemplate.Parse("{notes.join('\\n\\n')}").Check().Ambiguities).Diagnostic.Severity);

    [Fact]
    public void A_long_search_says_where_it_stops()
    {
        var report = MarkdownTemplate.Parse(string.Join("\n\n", Enumerable.Range(0, 60).Select(i => $"Row {i}: {{a{i}}} {{b{i}}}"))).Check();

        Assert.Equal(50, report.Ambiguities.Count);
        Assert.Contains(report.Diagnostics, diagnostic => diagnostic.Code == "MDT187");
    }

    [Theory]
    [MemberData(nameof(ReadyTemplates))]
    public void A_ready_template_has_no_findings(string path)
    {
        var template = MarkdownTemplate.Load(Repository.PathOf(path));
        var sample = JsonNode.Parse(File.ReadAllText(Repository.PathOf(Path.GetDirectoryName(path)!, "data.json")));

        Assert.Empty(template.Check().Diagnostics);
        Assert.Empty(template.Check(sample).Diagnostics);
    }
}
