using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;
using Scriban;
using Scriban.Runtime;

namespace MdTemplates.Benchmarks;

/// <summary>Rendering a 50-row table in Scriban's syntax. Each engine has its template compiled and the data in its own form.</summary>
public class RenderBenchmarks
{
    private const string Source = "| name | type | description |\n|---|---|---|\n{{~ for p in rows ~}}\n| {{ p.name }} | {{ p.type }} | {{ p.description }} |\n{{~ end ~}}\n";

    private readonly MarkdownTemplate ours = MarkdownTemplate.Parse(Source, new TemplateOptions { Syntax = TemplateSyntax.Scriban });
    private readonly Template theirs = Template.Parse(Source);
    private readonly JsonObject data = new() { ["rows"] = Sample.Schema(rows: 50).Data["type"]!["properties"]!.DeepClone() };
    private readonly ScriptObject model = [];
    private readonly TemplateContext context = new();

    [GlobalSetup]
    public void Prepare()
    {
        var rows = data["rows"]!.AsArray().Select(row => ScriptObject.From(row!.AsObject().ToDictionary(field => field.Key, field => field.Value!.ToString())));
        model["rows"] = new ScriptArray(rows);
        context.PushGlobal(model);
        if (Ours().Replace(@"\|", "|") != ScribanItself() || ScribanReused() != ScribanItself())
        {
            throw new InvalidOperationException("The two engines do not write the same table.");
        }
    }

    [Benchmark]
    public string Ours() => ours.Render(data);

    [Benchmark]
    public string ScribanItself() => theirs.Render(model);

    /// <summary>Its fastest way, which one thread at a time can use.</summary>
    [Benchmark]
    public string ScribanReused() => theirs.Render(context);
}
