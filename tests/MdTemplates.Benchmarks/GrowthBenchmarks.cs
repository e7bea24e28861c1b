using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;

namespace MdTemplates.Benchmarks;

/// <summary>Syncing a large document, and one ten times as large.</summary>
public class GrowthBenchmarks
{
    private Sample sample = null!;
    private string document = "";

    public static IEnumerable<string> Works => ["rows edited", "rows shuffled", "rows rewritten", "prose", "no match"];

    [ParamsSource(nameof(Works))]
    public string Work { get; set; } = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var (rows, length) = (1000 * Times, 200_000 * Times);
        sample = Work == "prose" ? Sample.Post(length) : Sample.Schema(rows);
        document = Work switch
        {
            "rows shuffled" => Shuffled(sample.Page),
            "rows rewritten" => Sample.Schema(rows, seed: 2).Page,
            "no match" => Sample.Post(length).Page,
            _ => Sample.Respelled(Sample.WithOneEdit(sample.Page)),
        };
        Warming.Repeat(Sync);
    }

    [Benchmark]
    public SyncResult<JsonObject> Sync() => sample.Template.Sync(sample.Data, document);

    /// <summary>Shows how much of the growth is the machine's: this is one linear pass too.</summary>
    [Benchmark]
    public object MarkdigParse() => Markdig.Markdown.Parse(document, PageBenchmarks.Tables);

    private static string Shuffled(string page)
    {
        var lines = page.TrimEnd().Split('\n');
        new Random(3).Shuffle(lines.AsSpan((Array.IndexOf(lines, "|---|---|---|") + 1)..(Array.FindLastIndex(lines, line => line.StartsWith('|')) + 1)));
        return string.Join('\n', lines) + "\n";
    }
}
