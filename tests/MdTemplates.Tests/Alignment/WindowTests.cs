using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Tests.Alignment;

public class WindowTests
{
    private static readonly string[] Typed =
    [
        "harbour", "two words", "7", "1,200", "", "*", "**bold**", "a | b", ", more", " at sea", "(aside)", "...", "(unchanged)", "\n", "\n\n",
            "\n\n## New\n\n", "\n- item\n", "\n\n**Label:** x\n\n",
        "`", "\n```\n", "[link](/to)", "&amp;", "\\", "<!--", ": ", "yes",
    ];

    public static TheoryData<string> ReadyTemplates => [.. Directory.GetFiles(Repository.PathOf("templates"), "template.*", SearchOption.AllDirectories)
        .Select(path => Path.GetRelativePath(Repository.PathOf(), path))];

    // A hook on the drafts makes a sync read the whole page.
    [Theory]
    [MemberData(nameof(ReadyTemplates))]
    public void Windows_give_what_the_whole_page_gives(string path)
    {
        var template = MarkdownTemplate.Load(Repository.PathOf(path));
        var data = JsonNode.Parse(File.ReadAllText(Repository.PathOf(Path.GetDirectoryName(path), "data.json")));
        var (rendered, random) = (template.Render(data), new Random(5));
        for (var round = 0; round < 150; round++)
        {
            var page = round % 3 == 0 ? Regex.Replace(rendered, "(?m)^## (.*)$", "## $1 ##") : rendered;
            for (var edits = 1 + (round % 4 / 3); edits > 0; edits--)
            {
                var words = Regex.Matches(page, @"\w+");
                var word = words[random.Next(words.Count)];
                page = page[..(word.Index + (random.Next(2) * word.Length))] + Typed[random.Next(2) * random.Next(Typed.Length)] + page[(
                    word.Index + word.Length)..];
            }

            var options = new SyncOptions { EditedBy = (EditedBy)(round / 3 % 4) };
            Assert.Equal($"{page}\n{Summary(template.Sync(data, page, options with { AfterBinding = _ => { } }))}",
                $"{page}\n{Summary(template.Sync(data, page, options))}");
        }
    }

    [Theory]
    [InlineData("See: {{ f }}")]
    [InlineData("Intro: {{ intro }}\n{{ f }}")]
    [InlineData("{{ intro }}\n\n{{ f }}")]
    public void Computed_blocks_that_were_left_alone_stand_in_the_way_of_nothing(string part)
    {
        const string Data = """{"intro":"High at six.","tags":["sea","moon"]}""";
        var page = new Page(
            "{{ func f }}## Tags\n\n- not one\n\nSome text.{{ end }}# Tides\n\n" + part + "\n\n## Tags\n\n{{ for tag in tags }}- {{ tag }}\n{{ end }}", Data);
        page.Edit("- moon\n", "- moon\n- wind\n").IsClean(Data.Replace("\"moon\"", "\"moon\",\"wind\""));
        Assert.Equal(ResultStatus.Review, page.Edit("Some text", "Other text").Status);
    }

    [Fact]
    public void A_new_paragraph_beside_computed_blocks_goes_to_the_value() =>
        new Page("{{ func f }}## Part\n\nSome text.{{ end }}{{ intro }}\n\n{{ f }}\n", """{"intro":"High."}""").Edit("High.", "High.\n\nLow.").IsClean("""{"intro":"High.\n\nLow."}""");

    private static string Summary(SyncResult<JsonNode> result) => string.Join('\n', [
        $"{result.Status} {result.EditedBy} {Page.Text(result.Data)}",
        .. result.Changes.Select(change => $"{change.Path} {change.IsHeld} {change.Span.Line}"),
        .. result.Diagnostics.Select(diagnostic => $"{diagnostic.Code} {diagnostic.Path}"),
        .. result.Fields.Select(field => field.Path).Order()]);
}
