using MdTemplates.Files.Projects;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Projects.Watching;

namespace MdTemplates.Cli.Tests.Projects;

public sealed class ProjectWatcherTests : IDisposable
{
    private readonly Site site = new Site().Synced();
    private readonly List<Diagnostic> warnings = [];

    private ProjectFolder Folder => new(site.Work.Folder);

    public void Dispose() => site.Dispose();

    [Theory]
    [InlineData("mdt.yaml", true)]
    [InlineData("t.mdx", true)]
    [InlineData("parts/missing.mdx", true)]
    [InlineData("data/new.yaml", true)]
    [InlineData("docs/new.md", true)]
    [InlineData("notes/deep/new.json", true)]
    [InlineData("wiki/deep/new.md", true)]
    [InlineData("watch.log", false)]
    [InlineData("wiki/old/new.md", false)]
    [InlineData("README.md", false)]
    [InlineData("docs/.#a.md", false)]
    [InlineData("docs/a.md~", false)]
    [InlineData("data/deep/new.yaml", false)]
    public void Only_the_projects_own_files_matter(string name, bool matters)
    {
        site["mdt.yaml"] += "  - { template: t.mdx, data: 'notes/**/*.json', document: 'wiki/{path}.md', exclude: [wiki/old] }\n";
        site["t.mdx"] = "import Part from './parts/missing.mdx'\n\n<Part />\n";
        var files = new WatchedFiles(Folder);
        var before = files.Scan();

        site[name] = "changed";

        Assert.Equal(matters, files.Scan().Except(before).Any());
    }

    [Fact]
    public void A_linked_file_is_watched_where_it_really_is()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege there.");
        File.CreateSymbolicLink(site.Work.PathOf("data/c.yaml"), "../teams.yaml");

        Assert.Contains(Folder.PathOf("teams.yaml"), new WatchedFiles(Folder).Scan().Keys);
    }

    [Fact]
    public void Neither_a_log_nor_the_runs_own_writes_end_the_wait()
    {
        using var watcher = new ProjectWatcher(Folder, warnings.Add);
        site["watch.log"] = "2 documents";
        site["docs/a.md"] = "# Ours\n";
        var path = Folder.PathOf("docs/a.md");

        Assert.Throws<OperationCanceledException>(() => Wait(watcher, seconds: 1, new() { [path] = Fingerprint.OfFile(path)! }));
    }

    [Theory]
    [InlineData("build.log")]
    [InlineData("data/b.yaml")]
    public async Task A_file_that_never_rests_does_not_starve_the_watch(string busy)
    {
        using var watcher = new ProjectWatcher(Folder, warnings.Add);
        site["docs/a.md"] += "- new\n";

        var wait = Task.Run(() => Wait(watcher), TestContext.Current.CancellationToken);
        while (!wait.IsCompleted)
        {
            site[busy] = $"# {Guid.NewGuid()}\n";
            await Task.Delay(20, TestContext.Current.CancellationToken);
        }

        Assert.Equal(TaskStatus.RanToCompletion, wait.Status);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void At_a_limit_of_the_system_it_says_so_once_and_polls(bool isAtStart)
    {
        var limit = new IOException("The limit has been reached.");
        using var system = new FailingWatcher(Directory.CreateDirectory(site.Work.PathOf("elsewhere")).FullName);
        using var watcher = new ProjectWatcher(Folder, warnings.Add, _ => isAtStart ? throw limit : system);
        system.Fail(limit);

        site["docs/new.md"] = "# New\n";
        Wait(watcher);
        File.Delete(site.Work.PathOf("data/b.yaml"));
        Wait(watcher);

        Assert.Equal("MDT468", Assert.Single(warnings).Code);
        Assert.EndsWith(limit.Message, warnings[0].Message);
    }

    private static void Wait(ProjectWatcher watcher, int seconds = 120, Dictionary<string, string>? written = null)
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(seconds));
        watcher.Wait(written ?? [], stop.Token);
    }

    private sealed class FailingWatcher(string path) : FileSystemWatcher(path)
    {
        public void Fail(Exception error) => OnError(new ErrorEventArgs(error));
    }
}
