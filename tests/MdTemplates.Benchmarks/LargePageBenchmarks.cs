using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;
using Markdig;

namespace MdTemplates.Benchmarks;

/// <summary>Syncing one changed word of a 2 MB post.</summary>
public class LargePageBenchmarks
{
    private Sample sample = null!;
    private string edited = "";

    [GlobalSetup]
    public void Prepare()
    {
        sample = Sample.Post(length: 2_000_000);
        edited = Sample.WithOneEdit(sample.Page);
        if (!PageBenchmarks.IsOneCleanChange(HandEdit()))
        {
            throw new InvalidOperationException("The large post does not read as it should.");
        }

        Warming.Repeat(HandEdit);
    }

    [Benchmark]
    public SyncResult<JsonObject> HandEdit() => sample.Template.Sync(sample.Data, edited);

    [Benchmark]
    public object MarkdigParse() => Markdown.Parse(edited, PageBenchmarks.Tables);
}
