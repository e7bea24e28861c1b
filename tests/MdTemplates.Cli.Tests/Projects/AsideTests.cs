namespace MdTemplates.Cli.Tests.Projects;

public sealed class AsideTests
{
    private const string Commented = "# {name}\n\nOwner: {owner}\n\nNote: {comment(owner)}\n";
    private const string Operations = "  - { template: t.mdx, data: api.yaml, items: 'paths.*.*', document: 'docs/{id}.md' }\n";
    private const string Operation =
        "# {place(data).join(' ')}\n\nDoes: {summary}\n\nGives: {resolve(reply).about}\n\n"
        + "Holds: {resolve(resolve(reply).part).about}\n\nNote: {comment(resolve(reply))}\n";

    private const string Api = """
        paths:
          kiln:
            get: { summary: Read it, reply: { $ref: '#/parts/kiln' } }
            put: { summary: Change it, reply: { $ref: '#/parts/kiln' } }
          cone:
            get: { summary: Read one, reply: { $ref: '#/parts/cone' } }
        parts:
          # Ask the potter
          kiln:
            about: A kiln with all of its shelves
            part: { $ref: '#/parts/shelf' }
          shelf:
            about: One shelf
          cone:
            about: A cone that bends in the heat
            part: { $ref: '#/parts/c%6Fne' }

        """;

    [Fact]
    public void A_comment_is_synced_and_makes_its_page_stale()
    {
        using var site = new Site(Site.Items + "  - { template: all.mdx, data: teams.yaml, document: z.md }\n")
        {
            ["t.mdx"] = Commented,
            ["all.mdx"] = "{teams.map(t => <>- {t.name}</>)}\n",
        }.Synced();
        site.Edit("docs/a.md", "Note: ", "Note: Ask first");
        site.Edit("z.md", "Storage", "Storage room");

        site.Synced();
        var first = Site.First.Replace("    owner", "    # Ask first\n    owner");
        Assert.Equal("teams:\n" + first + Site.Second.Replace("Storage", "Storage room"), site["teams.yaml"]);
        Assert.Equal(0, site.Run("sync --check").Code);

        site.Edit("teams.yaml", "Ask first", "Ask twice");
        Assert.Equal(1, site.Run("sync --check").Code);
        Assert.Contains("Note: Ask twice", site.Synced()["docs/a.md"]);
    }

    [Fact]
    public void Comments_are_no_items_and_an_edit_outlasts_the_template_that_showed_it()
    {
        const string Teams = "teams:\n  # Oldest\n  a:\n    # Ask first\n    owner: North\n";
        using var site = new Site(Site.Items) { ["t.mdx"] = Commented, ["teams.yaml"] = Teams }.Synced();
        site.Edit("docs/a.md", "first", "first of all");
        site["t.mdx"] = "Owner: {owner}\n";

        Assert.Equal("teams:\n  # Oldest\n  a:\n    # Ask first of all\n    owner: North\n", site.Synced()["teams.yaml"]);
        Assert.Single(Directory.GetFiles(site.Work.PathOf("docs")));
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Fact]
    public void Branches_that_edit_different_comments_merge()
    {
        using var site = new Site
        {
            ["t.mdx"] = "One: {comment(a)}\n\nAnd\n\nTwo: {comment(b)}\n",
            ["data/a.yaml"] = "# Red one\na: 1\nx: 0\ny: 0\n# Blue one\nb: 2\n",
        }.Synced();
        var git = new Git(site);
        foreach (var (branch, word) in new[] { ("-b side", "Red"), ("main", "Blue") })
        {
            git.Do($"checkout -q {branch}");
            site.Edit("docs/a.md", word, word + " big");
            site.Synced();
            git.Commit();
        }

        git.Do("merge -q side -m both");
        site.Edit("docs/a.md", "Red big one", "Red big one indeed");

        Assert.Equal("# Red big one indeed\na: 1\nx: 0\ny: 0\n# Blue big one\nb: 2\n", site.Synced()["data/a.yaml"]);
    }

    [Fact]
    public void An_item_has_its_place_and_what_it_refers_to()
    {
        using var site = Referring();
        Assert.Equal(
            "# paths kiln get\n\nDoes: Read it\n\nGives: A kiln with all of its shelves\n\nHolds: One shelf\n\nNote: Ask the potter\n",
            site["docs/kiln get.md"]);

        site.Edit("api.yaml", "One shelf", "One low shelf");

        Assert.Equal(1, site.Run("sync --check").Code);
        Assert.Contains("One low shelf", site.Synced()["docs/kiln put.md"]);
    }

    [Fact]
    public void Edits_of_a_shared_target_merge()
    {
        using var site = Referring();
        site.Edit("docs/kiln get.md", "A kiln", "A gas kiln");
        site.Edit("docs/kiln get.md", "Read it", "Read it all");
        site.Edit("docs/kiln put.md", "its shelves", "its clay shelves");
        site.Edit("docs/kiln put.md", "the potter", "the old potter");

        site.Synced();

        var expected = Api.Replace("A kiln", "A gas kiln").Replace("Read it", "Read it all").Replace("its shelves", "its clay shelves");
        Assert.Equal(expected.Replace("the potter", "the old potter"), site["api.yaml"]);
        Assert.Contains("A gas kiln with all of its clay shelves", site["docs/kiln get.md"]);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Fact]
    public void Or_they_clash()
    {
        using var site = Referring();
        site.Edit("docs/kiln get.md", "A kiln", "A stove");
        site.Edit("docs/kiln put.md", "A kiln", "A furnace");

        Assert.Equal(1, site.Run("sync --write").Code);
        Assert.Equal(1, site.Run("sync --write").Code);
        Assert.Equal(Api.Replace("A kiln", "A stove"), site["api.yaml"]);
        Assert.Contains("A furnace", site["docs/kiln put.md"]);
    }

    [Fact]
    public void Two_copies_of_one_value_must_agree()
    {
        using var site = Referring();
        site.Edit("docs/cone get.md", "Gives: A cone", "Gives: A thin cone");
        site.Edit("docs/cone get.md", "Holds: A cone", "Holds: A tall cone");

        Assert.Contains("MDT633", site.Run("sync --write").Error);
        Assert.Equal(Api, site["api.yaml"]);

        site.Edit("docs/cone get.md", "tall ", "");
        Assert.Equal(Api.Replace("A cone", "A thin cone"), site.Synced()["api.yaml"]);
    }

    [Fact]
    public void A_veto_sees_the_place_in_the_file()
    {
        using var site = Referring();
        site["api.yaml"] = Api.Replace("One shelf", "&s One shelf") + "spare: *s\n";
        site.Edit("docs/kiln get.md", "One shelf", "One low shelf");

        Assert.Contains("MDT316", site.Run("sync --write").Error);
        Assert.DoesNotContain("low", site["api.yaml"]);
    }

    [Theory]
    [InlineData("t.mdx", "Due {formatDate(due, 'd MMMM yyyy')}\n\nFee {formatNumber(fee, 'N2')}\n")]
    [InlineData("t.sbn", "Due {{ due | date.to_string '%d %B %Y' }}\n\nFee {{ fee | math.format 'N2' }}\n")]
    public void A_changed_culture_renders_anew_and_waiting_edits_are_read_in_the_old_one(string name, string template)
    {
        using var site = new Site($"  - {{ template: {name}, data: a.yaml, document: a.md }}\nculture: de-DE\n")
        {
            [name] = template,
            ["a.yaml"] = "due: 2031-05-16\nfee: 1250.5\n",
        }.Synced();
        Assert.Equal("Due 16 Mai 2031\n\nFee 1.250,50\n", site["a.md"]);
        site.Edit("mdt.yaml", "de-DE", "en-GB");
        Assert.Equal(1, site.Run("sync --check").Code);

        site.Edit("a.md", "1.250,50", "1.375,50");

        Assert.Equal("Due 16 May 2031\n\nFee 1,375.50\n", site.Synced()["a.md"]);
    }

    [Theory]
    [InlineData("Fee {fee}\n", 0)]
    [InlineData("Fee {fee.toLocaleString()}\n", 1)]
    public void A_culture_is_stored_only_where_it_shows(string template, int stored)
    {
        using var site = new Site { ["t.mdx"] = template, ["data/a.yaml"] = "fee: 1250\n" }.Synced();
        site["mdt.yaml"] += "culture: de-DE\n";

        Assert.Equal(stored, site.Run("sync --check").Code);
        Assert.Equal(1 + stored, Directory.GetFiles(site.Synced().Work.PathOf(".mdt/templates")).Length);
    }

    [Fact]
    public void The_first_render_warns_of_a_component_that_is_nobodys()
    {
        using var site = new Site { ["t.mdx"] = "# {name}\n\n<PropertyTable properties={tags} />\n" };

        Assert.Equal(site.Run("render t.mdx data/a.yaml").Error, site.Run("sync --write").Error);
        Assert.Contains("PropertyTable", site.Run("render t.mdx data/a.yaml").Error);
        Assert.Equal("", site.Run("sync --write").Error);
    }

    private static Site Referring() => new Site(Operations) { ["t.mdx"] = Operation, ["api.yaml"] = Api }.Synced();
}
