using System.Globalization;
using System.Text;

namespace MdTemplates.Benchmarks;

/// <summary>The table that a run ends with: each measurement over the one that it is held against.</summary>
internal sealed class Ratios
{
    private readonly StringBuilder table = new("| Work | Measured | Against | Ratio | Target | |\n|---|---|---|---|---|---|\n");

    public void AddExtracts(Measurements ours, Dictionary<string, double> mdxld)
    {
        foreach (var (page, theirs) in mdxld)
        {
            Add($"Extract the {page} page, against @mdxld/extract", ours.Microseconds(nameof(PageBenchmarks.Extract), page), theirs, "µs", 0.5);
        }
    }

    public void AddSyncs(Measurements run)
    {
        foreach (var page in PageBenchmarks.Pages)
        {
            void AddSync(string work, string sync, string parse, double most) =>
                Add($"{work}, against a Markdig parse", run.Microseconds(sync, page), run.Microseconds(parse, page), "µs", most);

            AddSync($"Sync a hand edit of the {page} page", nameof(PageBenchmarks.HandEdit), nameof(PageBenchmarks.MarkdigParse), 3);
            AddSync($"Sync the respelled {page} page", nameof(PageBenchmarks.RespelledEdit), nameof(PageBenchmarks.MarkdigParseRespelled), 8);
        }

        Add("Allocated by a hand edit of the schema page, against its budget", run.Kilobytes(nameof(PageBenchmarks.HandEdit), "schema"), 100, "KB", 1);
    }

    public void AddLargePage(Measurements run)
    {
        var (sync, parse) = (run.Microseconds(nameof(LargePageBenchmarks.HandEdit)), run.Microseconds(nameof(LargePageBenchmarks.MarkdigParse)));
        Add("Sync a hand edit of a 2 MB post, against a Markdig parse", sync / 1000, parse / 1000, "ms", 1);
    }

    public void AddRender(Measurements run)
    {
        var ours = run.Microseconds(nameof(RenderBenchmarks.Ours));
        Add("Render 50 rows, against Scriban's `Render(model)`", ours, run.Microseconds(nameof(RenderBenchmarks.ScribanItself)), "µs", 1 / 3.0);
        Add("The same, against Scriban with a reused context", ours, run.Microseconds(nameof(RenderBenchmarks.ScribanReused)), "µs", 1 / 3.0);
    }

    public void AddGrowth(Measurements run)
    {
        const string Sync = nameof(GrowthBenchmarks.Sync);
        foreach (var work in GrowthBenchmarks.Works)
        {
            Add($"Ten times the input, {work}: time", run.Microseconds(Sync, work, 10) / 1000, run.Microseconds(Sync, work, 1) / 1000, "ms", 15);
            Add($"Ten times the input, {work}: allocated", run.Kilobytes(Sync, work, 10) / 1024, run.Kilobytes(Sync, work, 1) / 1024, "MB", 12);
        }

        foreach (var work in new[] { "rows edited", "prose" })
        {
            const string Parse = nameof(GrowthBenchmarks.MarkdigParse);
            Add($"For scale, one Markdig parse, {work}: time", run.Microseconds(Parse, work, 10) / 1000, run.Microseconds(Parse, work, 1) / 1000, "ms", null);
        }
    }

    public void AddStartup((double Empty, double Portable, double Native) times)
    {
        Add("The installed `mdt sync` of the quick start, against an empty program", times.Native, times.Empty, "ms", 1.5);
        Add("The same with the portable tool", times.Portable, times.Empty, "ms", null);
    }

    public void AddSchemaDocs((double Ours, double Theirs) times) =>
        Add("Document a large schema with the native program, against @adobe/jsonschema2md", times.Ours, times.Theirs, "ms", 0.1);

    public override string ToString() => table.ToString();

    private void Add(string work, double measured, double against, string unit, double? most) => table.Append(
        CultureInfo.InvariantCulture,
        $"| {work} | {measured:0.0} {unit} | {against:0.0} {unit} | {measured / against:0.00} | {most:≤ 0.##} | {(most is null ? "" : measured / against <= most ? "met" : "missed")} |\n");
}
