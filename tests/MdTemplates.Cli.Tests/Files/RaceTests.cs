using System.Diagnostics;
using MdTemplates.Cli.Tests.Projects;
using MdTemplates.Files.Storage;

namespace MdTemplates.Cli.Tests.Files;

/// <summary>Real processes that write one data file: the .NET build, and the native program if <c>MDT_NATIVE</c> names one.</summary>
public sealed class RaceTests
{
    private const string Data = "data/a.yaml";
    private const string Rename = "sync t.mdx data/a.yaml name.md --base base.yaml --write";
    private const string Reassign = "sync t.mdx data/a.yaml owner.md --base base.yaml --write";
    private const string Project = "sync --write";

    public static MatrixTheoryData<bool, string> Rivals => new([false, true], [Reassign, Project]);

    [Theory]
    [MemberData(nameof(Rivals))]
    public async Task A_run_that_exits_with_0_has_its_edit_in_the_file(bool isNative, string rival)
    {
        var rounds = int.TryParse(Environment.GetEnvironmentVariable("MDT_RACE_ROUNDS"), out var asked) ? asked : isNative ? 25 : 2;
        for (var round = 0; round < rounds; round++)
        {
            using var site = Edited();

            var runs = await Task.WhenAll(Run(site, isNative, Rename), Run(site, isNative, rival));

            Assert.Equal([runs[0].Code == 0, runs[1].Code == 0], [site[Data].Contains("Finder"), site[Data].Contains("West")]);
            Assert.Contains(runs, run => run.Code == 0);
            Assert.All(runs.Where(run => run.Code != 0), run => Assert.Contains("MDT414", run.Error));
            Assert.Empty(Directory.GetFiles(site.Synced().Work.Folder, $"*{AtomicFile.DraftSuffix}", SearchOption.AllDirectories));
        }
    }

    // The race above is rarely close, and this one always is.
    [Theory]
    [MemberData(nameof(Rivals))]
    public async Task A_run_compares_only_once_it_has_the_lock(bool isNative, string line)
    {
        using var site = Edited();
        var folder = site.Work.PathOf("data");
        Task<Outcome>? run = null;

        FolderLock.Hold(folder, () =>
        {
            run = Run(site, isNative, line);
            Assert.True(SpinWait.SpinUntil(() => run.IsCompleted || Directory.GetFiles(folder).Length > 2, TimeSpan.FromMinutes(2)));
            SpinWait.SpinUntil(() => run.IsCompleted, TimeSpan.FromMilliseconds(500));
            site.Edit(Data, "Search", "Finder");
        });

        Assert.Contains("MDT414", (await run!).Error);
        Assert.Equal("name: Finder # kept\nowner: North\ntags: [fast]\n", site[Data]);
    }

    private static Site Edited()
    {
        var site = new Site().Synced();
        site["base.yaml"] = site[Data];
        site["name.md"] = site["docs/a.md"].Replace("Search", "Finder");
        site["owner.md"] = site["docs/a.md"] = site["docs/a.md"].Replace("North", "West");
        return site;
    }

    private static async Task<Outcome> Run(Site site, bool isNative, string line)
    {
        var native = Environment.GetEnvironmentVariable("MDT_NATIVE");
        Assert.SkipWhen(isNative && string.IsNullOrEmpty(native), "MDT_NATIVE names no native program.");
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = isNative
            ? new ProcessStartInfo(Path.GetFullPath(native!), line.Split(' '))
            : new ProcessStartInfo(dotnet, [typeof(Tool).Assembly.Location, .. line.Split(' ')]);
        (start.WorkingDirectory, start.RedirectStandardOutput, start.RedirectStandardError) = (site.Work.Folder, true, true);

        using var process = Process.Start(start)!;
        var texts = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        return new Outcome(process.ExitCode, texts[0], texts[1]);
    }
}
