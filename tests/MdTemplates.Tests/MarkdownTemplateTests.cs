using System.Text.Json.Nodes;

namespace MdTemplates.Tests;

public class MarkdownTemplateTests
{
    private const string Article = "# {data.title}\n\n## Description\n{data.description}";

    private static readonly Page Lamp = new("# {name}\n\n{shades.map(s => `- ${s.colour}`)}\n", """{"name":"Lamp","shades":[{"id":1,"colour":"Red"}]}""");

    [Fact]
    public void Extract_gives_the_data_and_where_each_field_stands()
    {
        var result = MarkdownTemplate.Parse(Article).Extract("# Tide tables\n\n## Description\nWhen to sail.");

        result.IsClean("""{"data":{"title":"Tide tables","description":"When to sail."}}""");
        Assert.Equal(1, result.Confidence);
        Assert.Equal(
            [("data.title", new SourceSpan(2, 11, 1, 3), 1.0), ("data.description", new SourceSpan(30, 13, 4, 1), 1.0)],
            result.Fields.Select(field => (field.Path, field.Span, field.Confidence)));
    }

    [Fact]
    public void Extract_reads_loops_and_conditions() =>
        MarkdownTemplate.Parse("{show ? \"Yes\" : \"No\"}\n\n{items.map(i => i.name)}").Extract("No\n\nRope\nSail cloth")
            .IsClean("""{"show":false,"items":[{"name":"Rope"},{"name":"Sail cloth"}]}""");

    [Fact]
    public void A_missing_slot_is_unmatched_and_counts_nothing()
    {
        var result = MarkdownTemplate.Parse(Article).Extract("# Tide tables");

        result.NeedsReview("""{"data":{"title":"Tide tables"}}""", "MDT202", "MDT203");
        Assert.Equal(["data.description"], result.Unmatched);
        Assert.Equal(0.5, result.Confidence);
    }

    [Fact]
    public void Strict_throws_instead_of_asking_for_review()
    {
        var error = Assert.Throws<DocumentException>(() => MarkdownTemplate.Parse(Article).Extract("# Tide tables", new ExtractOptions { Strict = true }));

        Assert.Contains(error.Diagnostics, diagnostic => diagnostic.Path == "data.description");
        Assert.Throws<DocumentException>(() => Lamp.Sync("Hello", new SyncOptions { Strict = true }));
    }

    [Fact]
    public void A_cms_edit_keeps_what_the_page_does_not_show() =>
        new Page("# {data.title}\n\n*By {data.author}*\n\n{data.content}", """{"$type":"Post","title":"Tides","author":"the harbour","content":"High at *six*."}""")
            .Sync("Spring tides\n===\n\n_By the harbour_\n\nHigh at _six_ today.\n")
            .IsClean("""{"$type":"Post","title":"Spring tides","author":"the harbour","content":"High at *six* today."}""");

    [Fact]
    public void Only_the_approved_parts_of_a_models_edit_are_taken()
    {
        var page = new Page(Article, """{"data":{"title":"Tides","description":"When to sail."}}""");
        var improved = page.Edited("Tides", "Tides, explained", "When to sail.", "Sail at will!");

        Assert.Equal(["data.title", "data.description"], page.Sync(improved).Changes.Select(change => change.Path));
        page.Sync(improved, new SyncOptions { Paths = ["data.title"] }).IsClean("""{"data":{"title":"Tides, explained","description":"When to sail."}}""");
    }

    [Fact]
    public void Schema_documentation_reads_back_through_a_component_of_the_users()
    {
        var template = MarkdownTemplate.Parse(
            "# {type.label}\n\n## Description\n{type.comment}\n\n## Parent Type\n{type.subClassOf}\n\n## Properties\n<PropertyTable properties={type.properties} />",
            new TemplateOptions { Components = [new PropertyTable()] });
        const string Shown = """{"type":{"label":"Buoy","comment":"A float.","subClassOf":"Mark","properties":[{"name":"colour","type":"Text"},{"name":"lit","type":"Flag"}]}}""";
        var stored = Page.Json(Shown.Replace("\"Flag\"", "\"Flag\",\"since\":2"));

        template.Extract(template.Render(stored)).IsClean(Shown);
        template.Sync(stored, template.Render(stored).Replace("| Flag |", "|  Boolean  |")).IsClean(Page.Text(stored).Replace("Flag", "Boolean"));
    }

    [Fact]
    public void Changes_below_the_minimum_confidence_are_held()
    {
        var page = Lamp.Edited("Lamp", "Light", "Red", "Reds");

        Assert.Equal([1, 0.95], Lamp.Sync(page).Changes.Select(change => change.Confidence));
        Lamp.Sync(page, new SyncOptions { MinimumConfidence = 0.99 }).NeedsReview("""{"name":"Light","shades":[{"id":1,"colour":"Red"}]}""", "MDT310");
        Assert.Throws<ArgumentOutOfRangeException>(() => Lamp.Sync(page, new SyncOptions { MinimumConfidence = 90 }));
    }

    [Fact]
    public void A_path_may_be_spelled_as_a_template_would()
    {
        var page = Lamp.Edited("Lamp", "Light", "Red", "Reds");

        Assert.Equal("shades[0].colour", Lamp.Sync(page, new SyncOptions { Paths = ["data['shades'][0]"] }).Changes.Single().Path);
        Assert.Throws<ArgumentException>(() => Lamp.Sync(page, new SyncOptions { Paths = ["shades[first"] }));
    }

    [Fact]
    public void The_result_shares_nothing_with_the_input()
    {
        var before = Page.Text(Lamp.Data);

        Lamp.Sync(Lamp.Markdown).Data["shades"][0]["id"] = 9;
        Lamp.Edit("Lamp", "Light").Data["shades"][0]["id"] = 9;

        Assert.Equal(before, Page.Text(Lamp.Data));
    }

    [Fact]
    public void A_document_nested_beyond_the_parser_is_refused() =>
        Assert.Equal("MDT213", Assert.Throws<DocumentException>(() => Lamp.Sync(new string('>', 500))).Diagnostics.Single().Code);

    private sealed class PropertyTable : IMarkdownComponent
    {
        public string Name => "PropertyTable";

        public string Render(JsonObject attributes) =>
            "| Name | Type |\n|---|---|" + string.Concat(attributes["properties"].AsArray().Select(row => $"\n| {row["name"]} | {row["type"]} |"));

        public JsonObject Extract(string markdown) => new()
        {
            ["properties"] = new JsonArray([.. markdown.Split('\n').Skip(2).Select(line => line.Split('|', StringSplitOptions.TrimEntries))
                .Select(cells => new JsonObject { ["name"] = cells[1], ["type"] = cells[2] })]),
        };
    }
}
