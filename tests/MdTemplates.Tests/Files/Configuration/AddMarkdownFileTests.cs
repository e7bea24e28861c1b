using MdTemplates.Files;
using Microsoft.Extensions.Configuration;

namespace MdTemplates.Tests.Files.Configuration;

public sealed class AddMarkdownFileTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Settings_have_the_usual_keys()
    {
        folder["app.md"] = "# Ferry Line\n- Pier: 007\n- Stops\n  - Bergen\n  - Oslo";

        var settings = new ConfigurationBuilder().AddMarkdownFile(folder.PathOf("app.md")).Build();

        Assert.Equal(("007", "Oslo"), (settings["FerryLine:Pier"], settings["FerryLine:Stops:1"]));
    }

    [Fact]
    public void Only_an_optional_file_may_be_missing()
    {
        Assert.Empty(new ConfigurationBuilder().AddMarkdownFile(folder.PathOf("gone.md"), optional: true).Build().GetChildren());
        Assert.Throws<FileException>(() => new ConfigurationBuilder().AddMarkdownFile(folder.PathOf("gone.md")).Build());
    }

    [Fact]
    public async Task Included_files_reload_and_a_broken_one_keeps_the_old_settings()
    {
        folder["conf/app.md"] = "- Boat: {{includeSettings 'parts/boat.md'}}";
        folder["conf/parts/boat.md"] = "- Seats: 4";
        var failed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var settings = (ConfigurationRoot)new ConfigurationBuilder().SetBasePath(folder.Root)
            .SetFileLoadExceptionHandler(_ => failed.TrySetResult()).AddMarkdownFile("conf/app.md", reloadOnChange: true).Build();

        folder["conf/parts/boat.md"] = "- Seats: {{gone}}";
        await failed.Task.WaitAsync(TimeSpan.FromMinutes(1), TestContext.Current.CancellationToken);
        Assert.Equal("4", settings["Boat:Seats"]);

        folder["conf/parts/boat.md"] = "- Seats: 6";
        Assert.True(SpinWait.SpinUntil(() => settings["Boat:Seats"] == "6", TimeSpan.FromMinutes(1)));

        folder["conf/app.md"] = "- Boat: sold";
        Assert.True(SpinWait.SpinUntil(() => settings["Boat"] == "sold", TimeSpan.FromMinutes(1)));
    }
}
