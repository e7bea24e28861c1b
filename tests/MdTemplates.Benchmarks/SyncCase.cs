using System.Text.Json.Nodes;

namespace MdTemplates.Benchmarks;

/// <summary>One sync to time. In those made here every item is a change, so that any work for each pair of changes shows.</summary>
internal sealed record SyncCase(MarkdownTemplate Template, JsonObject Data, string Document, SyncOptions Options)
{
    public static SyncCase Of(Sample sample, Func<string, string> edit) => new(sample.Template, sample.Data, edit(sample.Page), new SyncOptions());

    /// <summary>Each row gets a number above its schema's maximum.</summary>
    public static SyncCase OverMaximum(int rows)
    {
        var schema = JsonNode.Parse("""
            {"type": "object", "properties": {"items": {"type": "array", "items": {
              "type": "object", "properties": {"name": {"type": "string"}, "depth": {"type": "integer", "maximum": 100}}}}}}
            """);
        var template = MarkdownTemplate.Parse("<Table rows={items} columns={['name', 'depth']} />\n", new TemplateOptions { Schema = schema });
        JsonObject Berths(int depth) => Items(rows, row => new JsonObject { ["name"] = $"berth{row}", ["depth"] = depth + (row % 50) });

        return new SyncCase(template, Berths(depth: 1), template.Render(Berths(depth: 101)), new SyncOptions());
    }

    /// <summary>A word changes in each value, and each has a reference link and its definition.</summary>
    public static SyncCase ReferenceLinks(int values)
    {
        var template = MarkdownTemplate.Parse("{items.map(item => <>\n## {item.name}\n\n{item.text}\n</>)}\n");
        var data = Items(values, index => new JsonObject
        {
            ["name"] = $"Berth {index}",
            ["text"] = $"The water is shallow, as [the chart][chart{index}] shows.\n\n[chart{index}]: /charts/{index}",
        });
        return new SyncCase(template, data, template.Render(data).Replace("shallow", "deep", StringComparison.Ordinal), new SyncOptions());
    }

    /// <summary>The data and the page each add as many items to a short list.</summary>
    public static SyncCase BothSidesAdd(int added)
    {
        const int Shared = 10;
        var template = MarkdownTemplate.Parse("{items.map(item => `- ${item}`)}\n");
        JsonObject With(int count, string word) => Items(Shared + count, index => index < Shared ? $"pilot {index}" : $"{word}{index}");

        return new SyncCase(template, With(added, "vessel"), template.Render(With(added, "beacon")), new SyncOptions { Base = With(0, "") });
    }

    public SyncResult<JsonObject> Sync() => Template.Sync(Data, Document, Options);

    private static JsonObject Items(int count, Func<int, JsonNode?> item) => new() { ["items"] = new JsonArray([.. Enumerable.Range(0, count).Select(item)]) };
}
