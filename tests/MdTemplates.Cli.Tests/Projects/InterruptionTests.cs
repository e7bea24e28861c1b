using MdTemplates.Files.Storage;

namespace MdTemplates.Cli.Tests.Projects;

public sealed class InterruptionTests
{
    public static MatrixTheoryData<string, bool, bool> Runs => new([Site.Files, Site.Items, Site.Regions], [false, true], [false, true]);

    [Theory]
    [MemberData(nameof(Runs))]
    public void The_next_run_finishes_the_job_whichever_step_fails(string mapping, bool isKilled, bool editsBetween)
    {
        var (data, document) = (mapping == Site.Items ? "teams.yaml" : "data/a.yaml", mapping == Site.Regions ? "README.md" : "docs/a.md");
        for (var step = 1; ; step++)
        {
            using var site = new Site(mapping).Synced();
            site.Edit(document, "- fast\n", "- fast\n- new\n");
            site.Edit(data, "North", "West");
            site.Edit("t.mdx", "Owner:", "Run by");
            if (!Interrupt(site, step, isKilled))
            {
                Assert.True(step > 12);
                return;
            }

            if (editsBetween)
            {
                site.Edit(document, "- new\n", "- other\n");
                site.Edit(data, "Search", "Finder");
            }

            var (name, tag) = editsBetween ? ("Finder", "other") : ("Search", "new");
            Assert.Equal(0, site.Run("status").Code);
            Assert.Contains($"tags: [fast, {tag}]\n", site.Synced()[data]);
            Assert.Contains($"# {name}\n\nRun by West\n\n- fast\n- {tag}\n", site[document]);
            Assert.Equal(0, site.Run("sync --check").Code);
            Assert.Empty(Directory.GetFiles(site.Work.Folder, "*.mdt-tmp", SearchOption.AllDirectories));
        }
    }

    [Fact]
    public void A_first_run_is_finished_too()
    {
        for (var step = 1; step <= 15; step++)
        {
            using var site = new Site();
            Assert.True(Interrupt(site, step, isKilled: true));
            Assert.Equal("# Storage\n\nOwner: South\n\n- safe\n", site.Synced()["docs/b.md"]);
        }
    }

    [Fact]
    public void A_document_that_is_saved_during_a_run_is_not_overwritten()
    {
        using var site = new Site().Synced();
        site.Edit("data/a.yaml", "North", "West");
        AtomicFile.BeforeStep.Value = step => site["docs/a.md"] += step == "commit docs/a.md" ? "- late\n" : "";
        Assert.Contains("MDT414", site.Run("sync --write").Error);
        AtomicFile.BeforeStep.Value = null;

        Assert.EndsWith("owner: West\ntags: [fast, late]\n", site.Synced()["data/a.yaml"]);
    }

    [Fact]
    public async Task Two_runs_take_turns()
    {
        using var site = new Site().Synced();
        site["docs/a.md"] += "- new\n";

        var runs = await Task.WhenAll(Task.Run(() => site.Run("sync --write")), Task.Run(() => site.Run("sync --write")));

        Assert.Equal(["2 documents: 1 up to date, 1 synced.", "2 documents: 2 up to date."], runs.Select(run => run.Lines[^1]).Order());
    }

    // After a kill no step succeeds; a full disk may fail just one.
    private static bool Interrupt(Site site, int step, bool isKilled)
    {
        var taken = 0;
        AtomicFile.BeforeStep.Value = _ =>
        {
            if (Interlocked.Increment(ref taken) is var now && (now == step || (isKilled && now > step)))
                throw new IOException("No space left on device.");
        };
        var outcome = site.Run("sync --write");
        AtomicFile.BeforeStep.Value = null;
        Assert.Equal(taken >= step ? 2 : 0, outcome.Code);
        return taken >= step;
    }
}
