using System.Text.RegularExpressions;

namespace MdTemplates.Cli.Tests.Projects;

public sealed class GitTests
{
    private const int Fields = 6;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("MDT_GIT_SEEDS"), out var n) ? n : 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Random_work_on_two_branches_loses_and_reverts_nothing(int seed)
    {
        var random = new Random(seed);
        using var site = NewSite();
        var git = new Git(site);
        var (values, words) = (Enumerable.Range(0, Fields).Select(field => $"v{field}").ToArray(), 0);

        // Each branch has its own fields and labels, so that git can merge the data and the template.
        void Work(int side)
        {
            HashSet<int> unsynced = [];
            for (var steps = random.Next(1, 6); steps > 0; steps--)
            {
                var (field, kind) = ((random.Next(Fields / 2) * 2) + side, random.Next(5));
                if (kind == 0)
                    site["t.mdx"] = Regex.Replace(site["t.mdx"], $@"Part {field}\b.*", $"Part {field} take{words++}");
                else if (unsynced.Add(field))
                    site.Edit(kind % 2 == 0 ? "docs/a.md" : "data/a.yaml", $" {values[field]}\n", $" {values[field] = $"w{words++}"}\n");

                if (random.Next(3) > 0)
                {
                    site.Synced();
                    unsynced.Clear();
                }

                git.Commit();
            }
        }

        for (var round = 0; round < 2; round++)
        {
            git.Do("checkout -q -B side");
            Work(1);
            git.Do("checkout -q main");
            Work(0);
            var way = random.Next(3);
            var (code, text) =
                git.Run(way == 0 ? "merge --no-edit side" : way == 1 ? "rebase side" : "cherry-pick --allow-empty --keep-redundant-commits main..side");
            Assert.True(code == 0, text);

            // The data may move on before the next sync.
            if (random.Next(Fields * 2) is var late and < Fields && site["data/a.yaml"].Contains($" {values[late]}\n")
                && site["docs/a.md"].Contains($" {values[late]}\n"))
                site.Edit(random.Next(2) == 0 ? "docs/a.md" : "data/a.yaml", $" {values[late]}\n", $" {values[late] = $"w{words++}"}\n");

            Assert.Equal(DataOf(values), site.Synced()["data/a.yaml"]);
            Assert.Equal(site.Run("render t.mdx data/a.yaml").Output, site["docs/a.md"]);
            Assert.NotEmpty(site.RecordOf("docs/a.md"));
            git.Commit();
        }
    }

    [Fact]
    public void A_cherry_pick_brings_only_its_own_step()
    {
        using var site = NewSite();
        var git = Fork(site, side: [("v1", "one"), ("v3", "three")], main: [("v0", "zero")]);
        git.Do("cherry-pick side");
        site.Edit("data/a.yaml", "three", "drei");
        site.Edit("docs/a.md", "v5", "five");

        Assert.Equal(DataOf("zero", "v1", "v2", "drei", "v4", "five"), site.Synced()["data/a.yaml"]);
    }

    [Theory]
    [InlineData("docs/a.md", "one")]
    [InlineData("data/a.yaml", "v1")]
    public void Taking_our_side_of_one_file_does_not_change_the_other_in_silence(string file, string kept)
    {
        using var site = NewSite();
        var git = Fork(site, side: [("v1", "one")], main: [("v0", "zero")]);
        git.Do("merge --no-commit side");
        git.Do($"checkout main -- {file}");

        Assert.Contains("MDT459", site.Run("sync --write").Error);
        Assert.Equal(DataOf("zero", kept, "v2", "v3", "v4", "v5"), site["data/a.yaml"]);
    }

    [Fact]
    public void A_real_conflict_is_in_the_users_files_alone()
    {
        using var site = NewSite();
        var git = Fork(site, side: [("v1", "one")], main: [("v1", "eins")]);

        Assert.NotEqual(0, git.Run("merge side").Code);
        Assert.Equal(["data/a.yaml", "docs/a.md"], git.Conflicts);
        Assert.Contains("conflict marker", site.Run("sync --write").Error);

        git.Do("checkout --theirs data docs");
        Assert.Contains("f1: one\n", site.Synced()["data/a.yaml"]);
    }

    [Fact]
    public void A_new_page_merges_with_a_new_template()
    {
        using var site = new Site().Synced();
        var git = new Git(site);
        git.Do("checkout -q -b side");
        site["data/c.yaml"] = "name: Billing\nowner: East\ntags: [exact]\n";
        site.Synced().Edit("docs/c.md", "East", "West");
        git.Commit();
        git.Do("checkout -q main");
        site.Edit("t.mdx", "Owner:", "Run by");
        site.Synced();
        git.Commit();
        git.Do("merge --no-edit side");

        Assert.Equal("# Billing\n\nRun by West\n\n- exact\n", site.Synced()["docs/c.md"]);
    }

    private static string DataOf(params string[] values) => string.Concat(values.Select((value, field) => $"f{field}: {value}\n\n# hidden {field}\n"));

    private static Site NewSite()
    {
        var site = new Site();
        site.Delete("data/b.yaml");
        site["t.mdx"] = string.Join('\n', Enumerable.Range(0, Fields).Select(field => $"## Part {field}\n\nValue: {{f{field}}}\n"));
        site["data/a.yaml"] = DataOf([.. Enumerable.Range(0, Fields).Select(field => $"v{field}")]);
        return site.Synced();
    }

    private static Git Fork(Site site, (string Old, string New)[] side, (string Old, string New)[] main)
    {
        var git = new Git(site);
        foreach (var (checkout, edits) in new[] { ("-b side", side), ("main", main) })
        {
            git.Do($"checkout -q {checkout}");
            foreach (var (old, text) in edits)
            {
                site.Edit("docs/a.md", old, text);
                site.Synced();
                git.Commit();
            }
        }

        return git;
    }
}
