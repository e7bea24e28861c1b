using MdTemplates.Files;
using MdTemplates.Files.Storage;

namespace MdTemplates.Tests.Files.Views;

public sealed class FileEntityStoreTests
{
    [Theory]
    [InlineData("tag", false)]
    [InlineData("posts", false)]
    [InlineData("single", false)]
    [InlineData("both", false)]
    [InlineData("tag", true)]
    [InlineData("posts", true)]
    [InlineData("both", true)]
    public async Task After_a_failure_at_any_step_the_same_page_finishes_the_job(string side, bool hasBase)
    {
        using var whole = new Site(side);
        var (page, data) = await whole.Render();
        var original = hasBase ? data : null;
        var successor = side == "both" && !hasBase ? "" : "| Lights | 9 |\n";
        var tides = side is "tag" or "both" ? "| Deep water | 3 |\n| Tides | 421 |\n" : "| Tides | 421 |\n| Deep water | 3 |\n";
        page = page.Replace("Maps", "Charts").Replace("| Buoys | 75 |\n", successor).Replace("| Tides | 420 |\n", tides);
        var (before, steps) = (whole.Texts, 0);

        // The folders are synced last, when no job is left to finish.
        AtomicFile.BeforeStep.Value = name => steps += name.StartsWith("sync", StringComparison.Ordinal) ? 0 : 1;
        var result = await whole.Sync(page, original);
        Assert.True(await Site.Apply(result), string.Join('\n', result.Diagnostics));

        for (var failing = 0; failing < steps; failing++)
        {
            using var site = new Site(side);
            var left = failing;
            AtomicFile.BeforeStep.Value = name => _ = left-- == 0 ? throw new IOException("No space left on device") : 0;
            await Assert.ThrowsAsync<FileException>(async () => await Site.Apply(await site.Sync(page, original)));
            Assert.Empty(site.Texts.Except(before).Except(whole.Texts));

            var again = await site.Sync(page, original);
            Assert.True(await Site.Apply(again), $"Step {failing}: {string.Join('\n', again.Diagnostics)}");
            Assert.Equal(string.Join('\n', whole.Texts), string.Join('\n', site.Texts));
        }
    }

    [Theory]
    [InlineData("a.json", "{}", "notes/reefs.json", "{\n  \"title\": \"Reefs\"\n}\n")]
    [InlineData("a.yml", "$id: x\n$type: Note\n", "notes/reefs.yml", "$id: reefs\n$type: Note\ntitle: Reefs\n")]
    [InlineData("reefs.md", "---\n$id: x\n---\n", "notes/reefs-2.md", "---\n$id: reefs\ntitle: Reefs\n---\n\n")]
    public async Task A_new_file_is_like_its_siblings(string sibling, string text, string name, string expected)
    {
        using var site = new Site("tag", "<Notes columns={['title']} />");
        site.Files[$"notes/{sibling}"] = text;

        await Site.Apply(await site.Sync("# Maps\n\n| title |\n|---|\n| Reefs |\n"));

        Assert.Equal(expected, site.Files[name]);
    }

    [Fact]
    public async Task Nothing_is_written_when_a_later_file_changed()
    {
        using var site = new Site();
        var result = await site.Append("| Reefs | 1 |");
        site.Files["Tag/maps.yaml"] += "colour: blue\n";
        var before = site.Texts;

        Assert.Equal("MDT414", (await Assert.ThrowsAsync<FileException>(() => Site.Apply(result))).Diagnostics[0].Code);
        Assert.Equal(before, site.Texts);
    }

    [Fact]
    public async Task Of_two_runs_at_once_one_writes_nothing()
    {
        using var site = new Site();
        ViewResult[] results = [await site.Append("| Reefs | 1 |"), await site.Append("| Shoals | 1 |")];

        await Assert.ThrowsAsync<FileException>(() => Task.WhenAll(results.Select(result => Site.Apply(result))));

        Assert.Equal(4, Directory.GetFiles(site.Files.PathOf("posts")).Length);
    }

    [Fact]
    public async Task A_result_that_needs_review_is_written_only_in_part_and_on_request()
    {
        using var site = new Site();
        var result = await site.Append("| Reefs | 1 |\n| Reefs | 2 |");

        Assert.False(await Site.Apply(result));
        Assert.True(await Site.Apply(result, partial: true));
        Assert.Equal(["Create reefs", "Add maps posts reefs"], Site.Summary(result));
    }

    [Fact]
    public async Task An_id_is_never_a_path()
    {
        using var site = new Site("tag", "<Posts columns={['$id', 'title']} />");

        await Site.Apply(await site.Append("| ../reefs | Reefs |"));

        Assert.Equal("$id: ../reefs\ntitle: Reefs\n", site.Files["posts/reefs.yaml"]);
    }

    [Fact]
    public async Task A_link_out_of_the_store_is_refused()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege there.");
        using var site = new Site();
        using var outside = new Folder { ["a.yaml"] = "title: Private\n" };
        File.CreateSymbolicLink(site.Files.PathOf("posts/a.yaml"), outside.PathOf("a.yaml"));

        Assert.Equal("MDT434", (await Assert.ThrowsAsync<FileException>(site.Render)).Diagnostics[0].Code);
    }
}
