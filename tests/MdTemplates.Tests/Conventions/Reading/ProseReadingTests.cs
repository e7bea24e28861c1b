using MdTemplates.Conventions;

namespace MdTemplates.Tests.Conventions.Reading;

public class ProseReadingTests
{
    [Theory]
    [InlineData("* rope\n+ **oars**\n- sail", "[['rope','oars','sail']]")]
    [InlineData("1. rope\n\n2. oars\n- sail\n\n* flag\n\nThen:\n\n* 4", "[['rope','oars'],['sail'],['flag'],[4]]")]
    [InlineData("- [X] paint\n  - [ ] hull\n- [x](/y) z", "[[{'text':'paint','checked':true,'items':[{'text':'hull','checked':false}]},'x z']]")]
    [InlineData("- rope\n\n  Ten metres.\n\n  ```\n  - no item\n  ```", @"[['rope\n\nTen metres.']]")]
    public void Lists_are_arrays(string markdown, string json) => JsonAssert.Is(json, MarkdownReader.Parse(markdown).Lists());

    [Fact]
    public void Tasks_are_found_at_any_depth() =>
        JsonAssert.Is("[{'text':'hull','checked':false},{'text':'deck','checked':true}]", MarkdownReader.Parse("- paint\n  1. [ ] hull\n\n> - [x] *deck*").Tasks());

    [Theory]
    [InlineData("port: Oban\nberths = 12\nnote:\nopen:yes", "{'port':'Oban','berths':12,'note':null,'open':true}")]
    [InlineData("**Port**: Oban  \n**Home Bay:** *Ganavan*\n- __Depth: 4__\n- [x] `a:b`: c", "{'port':'Oban','homeBay':'Ganavan','depth':4,'a:b':'c'}")]
    [InlineData("**Port**\n: Oban\n\nBays\n\n: north\n: south", "{'port':'Oban','bays':['north','south']}")]
    [InlineData("stop: a\nstop: b\nStop: c", "{'stop':'a','stop_2':'b','stop_3':'c'}")]
    [InlineData("site: https://example.org/?a=b\nat: 10:30", "{'site':'https://example.org/?a=b','at':'10:30'}")]
    [InlineData("See https://example.org/?a=b\nWe sail at 10:30\nif a >= b\n\nThe stops:\n- Oban", "{}")]
    [InlineData("# a: b\n\n| c: d |\n|-|\n\n~~~\ne: f\n~~~\n\nexport const g = 1", "{}")]
    [InlineData("---\nhull-no: 007\n---\nport: Oban", "{'hullNo':'007','port':'Oban'}")]
    [InlineData("Note: shut for\nthe winter\n**Port:**\nOban\nThat is all.", "{'note':'shut for the winter','port':'Oban'}")]
    [InlineData("Here is the data:\n\nnote:\n\nport: Oban\n\n**Summary:**\n\nAll is well.", "{'note':null,'port':'Oban'}")]
    [InlineData("fee: ~~4~~\nstate: ~~open~~ shut", "{'fee':'~~4~~','state':'~~open~~ shut'}")]
    public void Pairs_are_read_in_every_spelling(string markdown, string json) => JsonAssert.Is(json, MarkdownReader.Parse(markdown).Pairs());

    [Fact]
    public void Delimiters_and_stripping_are_options()
    {
        var options = new ReaderOptions { Delimiters = ["->"], StripMarkup = false };

        JsonAssert.Is("{'port':'[Oban](/o) *bay*'}", MarkdownReader.Parse("**Port ->** [Oban](/o) *bay*\nberths: 12", options).Pairs());
        JsonAssert.Is("{'berths':12}", MarkdownReader.Parse("berths: 12", options with { Delimiters = [":"] }).Pairs());
    }

    [Theory]
    [InlineData(1, 6, @"{'Log':'Calm.','Day':'```\n# no heading\n```','Wind':'West.','Day_2':'','End':'Home.'}")]
    [InlineData(2, 2, @"{'Day':'```\n# no heading\n```\n### Wind\nWest.','Day_2':''}")]
    public void Sections_are_cut_at_the_chosen_levels(int min, int max, string json)
    {
        var markdown = "**Log**\n===\nCalm.\n## Day\n\n```\n# no heading\n```\n### Wind\nWest.\n## Day\n# End\nHome.\n".Replace("\n", "\r\n");

        JsonAssert.Is(json, MarkdownReader.Parse(markdown, new() { MinSectionLevel = min, MaxSectionLevel = max }).Sections());
    }

    [Theory]
    [InlineData("", "{'tables':[],'lists':[],'pairs':{},'sections':{}}")]
    [InlineData("- a: 1\n\n|b|\n|-|\n|2|\n\n# C\nd", "{'tables':[[{'b':2}]],'lists':[['a: 1']],'pairs':{'a':1},'sections':{'C':'d'}}")]
    public void Everything_is_read_at_once(string markdown, string json) => JsonAssert.Is(json, MarkdownReader.Parse(markdown).All());

    [Fact]
    public void Too_deep_a_document_gives_an_error_and_keeps_its_text()
    {
        var markdown = new string('>', 300) + " a: b\n";

        var reader = MarkdownReader.Parse(markdown);

        Assert.Equal("MDT520", Assert.Single(reader.Diagnostics).Code);
        Assert.Empty(reader.Pairs());
        Assert.Equal(markdown, reader.ToMarkdown());
    }

    [Fact]
    public void No_text_makes_a_reader_throw()
    {
        string[] pieces =
        [
            "\n", "\n", "\n\n", "\r\n", " ", "  ", "\t", "- ", "1. ", "> ", "# ", "---\n", "|", "|a|\n|-|\n", ": ", "=", "a", "007", "**", "*", "`", "```", "[x] ", "[a]", "(b)",
            "\n[a]: b\n", "<br>", "<!--", "\\", "&amp;", "\uFDD0", "\uFEFF", "import ", "export ", "{", "}", "\n```mermaid\ngraph\n", "-->", "[", "]", ";", "<http://a.b>",
        ];
        var random = new Random(6);
        for (var round = 0; round < 4000; round++)
        {
            var markdown = string.Concat(random.GetItems(pieces, random.Next(1, 18)));
            var fault = Record.Exception(() =>
            {
                var reader = MarkdownReader.Parse(markdown, new() { StripMarkup = round % 2 == 0 });
                _ = (reader.All(), reader.Outline(), reader.Inventory(), reader.Tasks(), reader.Diagrams(), reader.ImportsAndExports(), reader.ToMarkdown(), reader.Rows<Dictionary<string, int>>());
            });
            Assert.True(fault is null, $"{System.Text.Json.JsonSerializer.Serialize(markdown)}: {fault?.ToString().ReplaceLineEndings(" ")}");
        }
    }
}
