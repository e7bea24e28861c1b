using MdTemplates.Compilation;
using MdTemplates.Components;
using MdTemplates.Rendering;
using MdTemplates.Syntax.Mdx;

namespace MdTemplates.Tests.Components;

public class TableComponentTests
{
    private const string Parts = """{"xs":[{"$id":"b","name":"Bolt","tags":["m4"]},{"$id":"n","name":"Nut","stock":7}]}""";

    [Theory]
    [InlineData("<Table rows={xs} />", "| name | stock |\n|---|---|\n| Bolt |  |\n| Nut | 7 |")]
    [InlineData("{{ Table rows: xs limit: 1 }}", "| name |\n|---|\n| Bolt |")]
    [InlineData("> <Table rows={xs} />", "> | name | stock |\n> |---|---|\n> | Bolt |  |\n> | Nut | 7 |")]
    [InlineData("{{ Table rows: xs labels: {name: 'Part'} align: {stock: 'right'} }}", "| Part | stock |\n|---|---:|\n| Bolt |  |\n| Nut | 7 |")]
    [InlineData("<Table rows={none} empty=\"Sold out\" />", "Sold out")]
    public void Columns_are_found_in_the_rows_that_are_shown(string template, string expected) => Assert.Equal(expected, new Page(template, Parts).Markdown);

    [Theory]
    [InlineData("<Table rows={xs} />")]
    [InlineData("{{ Table rows: xs }}")]
    public void Rows_are_edited_added_moved_and_removed(string template)
    {
        var page = new Page(template, Parts);

        page.Edit("| 7 |", "| 8 |\n| Pin | 2 |").IsClean("""{"xs":[{"$id":"b","name":"Bolt","tags":["m4"]},{"$id":"n","name":"Nut","stock":8},{"name":"Pin","stock":2}]}""");
        page.Edit("| Bolt |  |\n| Nut | 7 |", "| Nut | 7 |\n| Bolt |  |").IsClean("""{"xs":[{"$id":"n","name":"Nut","stock":7},{"$id":"b","name":"Bolt","tags":["m4"]}]}""");
        page.Edit("\n| Nut | 7 |", "").IsClean("""{"xs":[{"$id":"b","name":"Bolt","tags":["m4"]}]}""");
        page.Sync("_No items_").IsClean("""{"xs":[]}""");
        page.Sync("| name | stock |\n|---|---|").IsClean("""{"xs":[]}""");
    }

    [Fact]
    public void An_added_column_is_reported() =>
        new Page("<Table rows={xs} />", Parts).Sync("| name | stock | bin |\n|-|-|-|\n| Bolt | | 4 |\n| Nut | 7 | 5 |").NeedsReview(Parts, "MDT212");

    [Fact]
    public void An_empty_table_takes_the_header_that_is_typed() =>
        new Page("{intro}\n\n<Table rows={xs} />\n\n{outro}", """{"intro":"| k |\n|---|\n| v |","xs":[],"outro":"End."}""").Edit("_No items_", "| a | b |\n|-|-|\n| 1 | 2 |")
            .IsClean("""{"intro":"| k |\n|---|\n| v |","xs":[{"a":"1","b":"2"}],"outro":"End."}""");

    [Theory]
    [InlineData("<Table rows={xs} />", """{"xs":[{"*a*":"1","|b|c":"2","<i>":"3","d.e":"4","# f":"5"}]}""")]
    [InlineData("<Table rows={xs} labels={ {a: 'First'} } />", """{"xs":[{"a":"1","b":"2"}]}""")]
    [InlineData("<Table rows={xs} columns={['a.b', 'c\\\\.d']} />", """{"xs":[{"a":{"b":"1"},"c.d":"2"}]}""")]
    [InlineData("<Table rows={xs} />\n\n<Table rows={ys} />", """{"xs":[{"a":"1"}],"ys":[{"b":"2","c":"3"}]}""")]
    [InlineData("<Table rows={ws} />\n\n<Table rows={xs} />\n\n<Table rows={ys} />", """{"ws":[],"xs":[{"a":"1"}],"ys":[{"b":"2"}]}""")]
    [InlineData("| k |\n|---|\n| {k} |\n\n<Table rows={xs} />", """{"k":"v","xs":[{"a":"1"}]}""")]
    [InlineData("{{ for g in gs }}\n## {{ g.name }}\n\n{{ Table rows: g.xs }}\n{{ end }}", """{"gs":[{"name":"A","xs":[{"a":"1"}]},{"name":"B","xs":[]},{"name":"C","xs":[{"a":"2"}]}]}""")]
    public void Extracting_gives_the_data_back(string template, string data)
    {
        var page = new Page(template, data);

        page.Template.Extract(page.Markdown).IsClean(data);
    }

    [Fact]
    public void An_extraction_says_when_two_tables_would_do()
    {
        var result = new Page("{intro}\n\n<Table rows={xs} />\n\n{outro}").Template.Extract("One.\n\n| a |\n|-|\n| 1 |\n\nTwo.\n\n| b |\n|-|\n| 2 |\n\nThree.");

        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == "MDT172");
        Assert.Equal(ResultStatus.Review, result.Status);
    }

    [Fact]
    public void Rows_past_the_limit_survive() =>
        new Page("<Table rows={xs} limit={1} />", """{"xs":[{"a":"x"},{"b":"y"}]}""").Sync("_No items_").IsClean("""{"xs":[{"b":"y"}]}""");

    [Fact]
    public void The_variants_that_are_kept_are_bounded_and_shared_by_threads()
    {
        var catalog = new ComponentCatalog([]);
        var variants = new Variants(CompiledTemplate.Compile(MdxParser.Parse("<Table rows={xs} />", catalog, [])) with { OpenColumns = catalog.OpenColumns });

        Parallel.For(0, 100, n => Assert.Equal($"| k{n} |\n|---|\n| 1 |", variants.Render(Page.Json($$"""{"xs":[{"k{{n}}":1}]}"""))));

        Assert.InRange(variants.Count, 1, 64);
        Assert.Same(variants.For(Page.Json(Parts)), variants.For(Page.Json(Parts)));
    }
}
