using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;
using Markdig;
using Markdig.Extensions.Tables;

namespace MdTemplates.Benchmarks;

/// <summary>Extracting and syncing a page of ordinary size.</summary>
public class PageBenchmarks
{
    // What a program that only wanted the tree would ask of Markdig.
    internal static readonly MarkdownPipeline Tables = new MarkdownPipelineBuilder().UsePipeTables(new PipeTableOptions { UseGfmRules = true }).Build();

    private Sample sample = null!;
    private string edited = "";

    public static IEnumerable<string> Pages => ["schema", "post"];

    [ParamsSource(nameof(Pages))]
    public string Page { get; set; } = "";

    internal static Sample SampleOf(string page) => page == "schema" ? Sample.Schema(rows: 16) : Sample.Post(length: 3800);

    [GlobalSetup]
    public void Prepare()
    {
        sample = SampleOf(Page);
        edited = Sample.Respelled(Sample.WithOneEdit(sample.Page));
        if (Extract().Status != ResultStatus.Clean || Sync() is not { Status: ResultStatus.Clean, Changes.Count: 1 })
        {
            throw new InvalidOperationException($"The {Page} page does not read as it should.");
        }

        Warming.Repeat(Sync);
    }

    [Benchmark]
    public ExtractResult<JsonNode> Extract() => sample.Template.Extract(sample.Page);

    [Benchmark]
    public SyncResult<JsonObject> Sync() => sample.Template.Sync(sample.Data, edited);

    [Benchmark]
    public object MarkdigParse() => Markdown.Parse(edited, Tables);
}
