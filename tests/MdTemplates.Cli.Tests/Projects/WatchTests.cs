using System.Text;
using MdTemplates.Cli.Projects;

namespace MdTemplates.Cli.Tests.Projects;

public sealed class WatchTests
{
    [Fact]
    public async Task A_watch_from_a_subfolder_survives_an_error_and_stops_when_told()
    {
        using var site = new Site().Synced();
        using var stop = new CancellationTokenSource();
        using var error = new MemoryStream();
        var console = new ToolConsole(Stream.Null, Stream.Null, error) { Folder = site.Work.PathOf("docs"), Stop = stop.Token };
        site.Edit("mdt.yaml", "version: 1", "version: x");
        var watch = Task.Run(() => Tool.Run(["sync", "--watch"], console));

        await Until(() => error.Length > 0);
        site.Edit("docs/a.md", "North", "East");
        site.Edit("mdt.yaml", "version: x", "version: 1");
        await Until(() => site["data/a.yaml"].Contains("East", StringComparison.Ordinal));
        await stop.CancelAsync();

        Assert.Equal(0, await watch);
    }

    [Theory]
    [InlineData(0, "\r\e[K[###############               ] 1/2\r\e[K")]
    [InlineData(60, "")]
    public void The_progress_bar_is_for_long_runs(int minutes, string shown)
    {
        using var terminal = new MemoryStream();
        using (var bar = new ProgressBar(terminal, TimeSpan.FromMinutes(minutes)))
            bar.Show(1, 2);

        Assert.Equal(shown, Encoding.UTF8.GetString(terminal.ToArray()));
    }

    private static async Task Until(Func<bool> condition)
    {
        for (var tries = 0; !condition(); tries++)
        {
            Assert.True(tries < 1200);
            await Task.Delay(50, TestContext.Current.CancellationToken);
        }
    }
}
