using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using MdTemplates.Benchmarks;
using Perfolizer.Horology;

// With no arguments, every part runs.
bool Wants(string part) => args.Length == 0 || args.Contains(part);

var folder = Directory.CreateTempSubdirectory("mdt-benchmarks-");
var ratios = new Ratios();
Measurements Measure<T>(Job job) => new(BenchmarkRunner.Run<T>(DefaultConfig.Instance
    .AddJob(job.WithToolchain(InProcessEmitToolchain.Instance)).AddDiagnoser(MemoryDiagnoser.Default).WithArtifactsPath(folder.FullName)));

var quick = Job.Default.WithIterationTime(TimeInterval.FromMilliseconds(200)).WithWarmupCount(10).WithIterationCount(9);
var slow = quick.WithWarmupCount(1).WithIterationCount(5).WithUnrollFactor(1).WithMinInvokeCount(1);
if (Wants("pages"))
{
    var pages = Measure<PageBenchmarks>(quick);
    ratios.AddExtracts(pages, Mdxld.Time(folder.FullName));
    ratios.AddSyncs(pages);
    ratios.AddLargePage(Measure<LargePageBenchmarks>(slow));
    ratios.AddRender(Measure<RenderBenchmarks>(quick));
}

if (Wants("growth"))
{
    ratios.AddGrowth(Measure<GrowthBenchmarks>(slow));
}

if (Wants("startup"))
{
    ratios.AddStartup(Startup.Time(folder.FullName));
}

if (Wants("schemas"))
{
    ratios.AddSchemaDocs(SchemaDocs.Time(folder.FullName));
}

Console.WriteLine(ratios);
folder.Delete(recursive: true);
