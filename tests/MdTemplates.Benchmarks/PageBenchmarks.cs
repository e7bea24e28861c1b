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
    private string respelled = "";

    public static IEnumerable<string> Pages => ["schema", "post"];

    [ParamsSource(nameof(Pages))]
    public string Page { get; set; } = "";

    internal static Sample SampleOf(string page) => page == "schema" ? Sample.Schema(rows: 16) : Sample.Post(length: 3800);

    internal static bool IsOneCleanChange(SyncResult<JsonObject> result) => result is { Status: ResultStatus.Clean, Changes.Count: 1 };

    [GlobalSetup]
    public void Prepare()
    {
        sample = SampleOf(Page);
        edited = Sample.WithOneEdit(sample.Page);
        respelled = Sample.Respelled(edited);
        if (Extract().Status != ResultStatus.Clean || !IsOneCleanChange(HandEdit()) || !IsOneCleanChange(RespelledEdit()))
        {
            throw new InvalidOperationException($"The {Page} page does not read as it should.");
        }

        Warming.Repeat(() => (HandEdit(), RespelledEdit()));
    }

    [Benchmark]
    public ExtractResult<JsonNode> Extract() => sample.Template.Extract(sample.Page);

    [Benchmark]
    public SyncResult<JsonObject> HandEdit() => sample.Template.Sync(sample.Data, edited);

    [Benchmark]
    public SyncResult<JsonObject> RespelledEdit() => sample.Template.Sync(sample.Data, respelled);

    [Benchmark]
    public object MarkdigParse() => Markdown.Parse(edited, Tables);

    [Benchmark]
    public object MarkdigParseRespelled() => Markdown.Parse(respelled, Tables);
}
