using MdTemplates.Conventions;
using MdTemplates.Documents;
using MdTemplates.Tests.Conventions.Reading;

namespace MdTemplates.Tests.Conventions.Blocks;

public class BlockTests
{
    private const string Log = "---\nboat: Tern\n---\n\n# Log\n\n- [ ] paint\n  - [x] hull\n\n## Day\n\n| Wind |\n| ---: |\n| 4 |\n\n## Day\n\n```sh\nsail\n```\n";

    [Theory]
    [InlineData("---\ntags: [a, b]\n---\n### *Log*", "[{'kind':'frontMatter','line':1,'data':{'tags':['a','b']}},{'kind':'heading','line':4,'level':3,'text':'*Log*'}]")]
    [InlineData("3. [x] a", "[{'kind':'list','line':1,'firstNumber':3,'items':[{'text':'a','checked':true,'blocks':[]}]}]")]
    [InlineData("> a\n> b\n>> c", @"[{'kind':'quote','line':1,'blocks':[{'kind':'paragraph','line':1,'text':'a\nb'},{'kind':'quote','line':3,'blocks':[{'kind':'paragraph','line':3,'text':'c'}]}]}]")]
    [InlineData("Ebb\n: falling\n: going out\nFlood\n: rising", "[{'kind':'definitionList','line':1,'term':'Ebb','definitions':['falling','going out']},{'kind':'definitionList','line':4,'term':'Flood','definitions':['rising']}]")]
    [InlineData("---\nSure.\n\n---", "[{'kind':'rule','line':1},{'kind':'paragraph','line':2,'text':'Sure.'},{'kind':'rule','line':4}]")]
    public void A_document_is_a_list_of_blocks(string markdown, string json) => JsonAssert.Is(json, MarkdownReader.Parse(markdown).BlocksToJson());

    [Fact]
    public void Broken_front_matter_is_reported_and_read_as_Markdown()
    {
        var reader = MarkdownReader.Parse("---\nboat: [Tern\n\n---\n");

        Assert.Equal("MDT521", Assert.Single(reader.Diagnostics).Code);
        Assert.Null(reader.FrontMatter());
        JsonAssert.Is("{'boat':'[Tern'}", reader.Pairs());
    }

    [Fact]
    public void The_outline_keeps_repeated_headings() => JsonAssert.Is(
        """
        {'frontMatter': {'boat': 'Tern'}, 'Log': {
          'list_1': {'firstNumber': null, 'items': [{'text': 'paint', 'checked': false, 'blocks': [
            {'kind': 'list', 'line': 8, 'firstNumber': null, 'items': [{'text': 'hull', 'checked': true, 'blocks': []}]}]}]},
          'Day': {'table_1': {'columns': ['Wind'], 'rows': [{'wind': 4}]}},
          'Day_2': {'code_1': {'language': 'sh', 'attributes': {}, 'text': 'sail'}}}}
        """,
        MarkdownReader.Parse(Log).Outline());

    [Fact]
    public void A_made_up_key_never_takes_a_headings_own() =>
        JsonAssert.Is("{'paragraph_1':'x','A':{},'A_3':{},'A_2':{},'paragraph_1_2':{}}", MarkdownReader.Parse("x\n# A\n# A\n# A_2\n# paragraph_1").Outline());

    [Fact]
    public void The_inventory_counts_and_places_each_kind() => JsonAssert.Is(
        """
        {'frontMatter': {'count': 1, 'positions': [0], 'variants': []}, 'heading': {'count': 3, 'positions': [1, 3, 5], 'variants': ['h1', 'h2']},
         'list': {'count': 1, 'positions': [2], 'variants': ['bullet']}, 'table': {'count': 1, 'positions': [4], 'variants': []},
         'code': {'count': 1, 'positions': [6], 'variants': ['sh']}}
        """,
        MarkdownReader.Parse(Log).Inventory());

    [Theory]
    [InlineData(Log)]
    [InlineData("- a\n\n+ b\n\n7. c\n   d\n\n   > e\n   >\n   > ````\n   > ```\n   > ````\n\nEbb\n: falling\n\n***\n\n<!-- f -->\n\n[^1]: g\n")]
    public void Blocks_are_written_back(string markdown) => Assert.Equal(markdown, MarkdownReader.Parse(markdown).ToMarkdown());

    [Theory]
    [InlineData("Two\nlines\n===\n* [a][r]\n*\n\n\tcode\n\n[r]: /x 'y'")]
    [InlineData("> 1) a\n>\n>    5. b\nlazy\n\na|b\n:-:|-\n`x\\|y`|2|3\n\n    code")]
    public void Other_spellings_keep_their_meaning(string markdown) =>
        Assert.Equal(Document.TryParse(markdown)!.Tokens, Document.TryParse(MarkdownReader.Parse(markdown).ToMarkdown())!.Tokens);

    [Fact]
    public void Blocks_are_included_and_excluded_by_kind_or_position()
    {
        var reader = MarkdownReader.Parse(Log);

        Assert.Equal("# Log\n\n## Day\n\n## Day\n", reader.ToMarkdown((block, _) => block.Kind == BlockKind.Heading));
        Assert.Equal("---\nboat: Tern\n---\n\n\n# Log\n", reader.ToMarkdown((_, position) => position < 3, (block, _) => block.Kind == BlockKind.List, blankLines: 2));
    }

    [Fact]
    public void Blocks_made_by_hand_are_written()
    {
        MarkdownBlock[] blocks =
        [
            new(BlockKind.Heading, "Jobs") { Level = 2 },
            new(BlockKind.List) { Children = [new(BlockKind.Item, "paint") { IsChecked = true }] },
            new(BlockKind.Table) { Children = [new(BlockKind.Row) { Children = [new(BlockKind.Cell, "a|b\nc")] }] },
        ];

        Assert.Equal("## Jobs\n\n- [x] paint\n\n| a\\|b<br>c |\n| --- |\n", MarkdownReader.ToMarkdown(blocks));
    }

    [Theory]
    [InlineData(BlockKind.Heading)]
    [InlineData(BlockKind.Table)]
    [InlineData(BlockKind.Cell)]
    public void A_block_that_cannot_be_written_is_refused(BlockKind kind) => Assert.Throws<ArgumentException>(() => MarkdownReader.ToMarkdown([new(kind, "a")]));
}
