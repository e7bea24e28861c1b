using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;

namespace MdTemplates.Benchmarks;

/// <summary>Syncing a large document, and one ten times as large.</summary>
public class GrowthBenchmarks
{
    private SyncCase chosen = null!;

    public static IEnumerable<string> Works =>
        ["rows edited", "rows shuffled", "rows rewritten", "prose", "no match", "rows over a maximum", "reference links", "both sides add"];

    [ParamsSource(nameof(Works))]
    public string Work { get; set; } = "";

    [Params(1, 10)]
    public int Times { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var (rows, length) = (1000 * Times, 200_000 * Times);
        chosen = Work switch
        {
            "rows edited" => SyncCase.Of(Sample.Schema(rows), EditedAndRespelled),
            "rows shuffled" => SyncCase.Of(Sample.Schema(rows), Shuffled),
            "rows rewritten" => SyncCase.Of(Sample.Schema(rows), _ => Sample.Schema(rows, seed: 2).Page),
            "prose" => SyncCase.Of(Sample.Post(length), EditedAndRespelled),
            "no match" => SyncCase.Of(Sample.Schema(rows), _ => Sample.Post(length).Page),
            "rows over a maximum" => SyncCase.OverMaximum(400 * Times),
            "reference links" => SyncCase.ReferenceLinks(100 * Times),
            _ => SyncCase.BothSidesAdd(400 * Times),
        };
        Warming.Repeat(Sync);
    }

    [Benchmark]
    public SyncResult<JsonObject> Sync() => chosen.Sync();

    /// <summary>Shows how much of the growth is the machine's: this is one linear pass too.</summary>
    [Benchmark]
    public object MarkdigParse() => Markdig.Markdown.Parse(chosen.Document, PageBenchmarks.Tables);

    private static string EditedAndRespelled(string page) => Sample.Respelled(Sample.WithOneEdit(page));

    private static string Shuffled(string page)
    {
        var lines = page.TrimEnd().Split('\n');
        new Random(3).Shuffle(lines.AsSpan((Array.IndexOf(lines, "|---|---|---|") + 1)..(Array.FindLastIndex(lines, line => line.StartsWith('|')) + 1)));
        return string.Join('\n', lines) + "\n";
    }
}
