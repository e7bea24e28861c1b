using System.Diagnostics;
using System.Runtime.Versioning;
using MdTemplates.Cli.Files;

namespace MdTemplates.Cli.Tests.Files;

[UnsupportedOSPlatform("windows")]
public sealed class OutputFileTests : IDisposable
{
    private readonly Workspace work;

    public OutputFileTests()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "These are Unix's permissions, links and pipes.");
        work = new Workspace { ["d.json"] = "old" };
    }

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("600")]
    [InlineData("777")]
    public void Permissions_are_kept(string octal)
    {
        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        File.SetUnixFileMode(work.PathOf("d.json"), mode);

        Output("d.json").Write("new");

        Assert.Equal(("new", mode), (work["d.json"], File.GetUnixFileMode(work.PathOf("d.json"))));
    }

    [Fact]
    public void A_reader_of_the_old_file_never_sees_a_mixture()
    {
        using var reader = new StreamReader(new FileStream(work.PathOf("d.json"), FileMode.Open, FileAccess.Read, FileShare.ReadWrite));

        Output("d.json").Write("new");

        Assert.Equal(("old", "new"), (reader.ReadToEnd(), work["d.json"]));
    }

    [Fact]
    public void Links_are_followed_and_kept()
    {
        Directory.CreateDirectory(work.PathOf("site/data"));
        Directory.CreateSymbolicLink(work.PathOf("short"), "site/data");
        File.CreateSymbolicLink(work.PathOf("site/data/link.json"), "../../d.json");

        Output("short/link.json").Write("new");

        Assert.Equal(("new", "../../d.json"), (work["d.json"], new FileInfo(work.PathOf("short/link.json")).LinkTarget));
        Assert.True(Output("short/link.json").IsSameAs("d.json"));
    }

    [Fact]
    public void A_circle_of_links_is_an_error()
    {
        File.CreateSymbolicLink(work.PathOf("loop"), "loop");

        Assert.Equal("MDT413", Refusal(() => Output("loop").Write("")));
    }

    [Fact]
    public void A_read_only_file_is_left_alone()
    {
        Assert.SkipWhen(Environment.IsPrivilegedProcess, "Root may write any file.");
        File.SetUnixFileMode(work.PathOf("d.json"), UnixFileMode.UserRead);

        Assert.Equal("MDT413", Refusal(() => Output("d.json").Write("new")));
        Assert.Equal("old", work["d.json"]);
    }

    [Fact]
    public async Task A_pipe_is_written_to_and_not_replaced()
    {
        var cancellation = TestContext.Current.CancellationToken;
        using var mkfifo = Process.Start("mkfifo", [work.PathOf("pipe")]);
        await mkfifo.WaitForExitAsync(cancellation);
        var read = Task.Run(() => work["pipe"], cancellation);

        Output("pipe").Write("new");

        Assert.Equal("new", await read.WaitAsync(TimeSpan.FromMinutes(2), cancellation));
        Assert.Equal(0, new FileInfo(work.PathOf("pipe")).Length);
    }

    private static string Refusal(Action write) => Assert.Throws<MdTemplates.Files.FileException>(write).Diagnostics[0].Code;

    private OutputFile Output(string name) => new(name, new ToolConsole(Stream.Null, Stream.Null, Stream.Null) { Folder = work.Folder });
}
