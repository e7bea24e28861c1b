namespace MdTemplates.Cli.Tests.Projects;

public sealed class ProjectSyncTests
{
    [Fact]
    public void Init_writes_a_working_sample_once()
    {
        using var work = new Workspace();
        Assert.Equal(0, work.Run("init").Code);
        work["docs/teams/search.md"] += "- Spelling\n";

        Assert.Equal(0, work.Run("sync --write").Code);
        Assert.EndsWith("  - Suggestions\n  - Spelling\n", work["data/teams/search.yaml"]);
        Assert.StartsWith("mdt.yaml: error MDT456", work.Run("init").Error);
    }

    [Fact]
    public void Runs_that_only_read_or_have_nothing_to_do_write_nothing()
    {
        using var site = new Site();
        var before = site.Stamps();
        Assert.Equal([0, 0, 1], [site.Run("status").Code, site.Run("sync").Code, site.Run("sync --check").Code]);
        Assert.Equal(before, site.Stamps());

        site.Synced().Edit("docs/a.md", "- fast", "* fast");
        foreach (var file in Directory.GetFiles(site.Work.Folder, "*", SearchOption.AllDirectories))
            File.WriteAllText(file, File.ReadAllText(file).ReplaceLineEndings("\r\n"));

        before = site.Stamps();
        Assert.Equal(new Outcome(0, "2 documents: 2 up to date.\n", ""), site.Run("sync --write"));
        Assert.Equal(before, site.Stamps());
    }

    [Fact]
    public void A_pending_edit_survives_changes_to_the_data_and_the_template()
    {
        using var site = new Site().Synced();
        site["docs/a.md"] += "- new\n";
        site.Edit("data/a.yaml", "North", "West");
        site.Edit("t.mdx", "Owner:", "Run by");

        Assert.Equal("docs/a.md  document and data and template changed: would update data/a.yaml and the document", site.Run("status").Lines[0]);
        Assert.Equal("tags[1]", (string?)site.Run("sync --json").Json["documents"]![0]!["changes"]![0]!["path"]);
        Assert.Equal("name: Search # kept\nowner: West\ntags: [fast, new]\n", site.Synced()["data/a.yaml"]);
        Assert.Equal("# Search\n\nRun by West\n\n- fast\n- new\n", site["docs/a.md"]);
    }

    [Theory]
    [InlineData("--accept", "East")]
    [InlineData("--discard", "West")]
    public void A_clash_waits_until_it_is_settled(string option, string owner)
    {
        using var site = new Site().Synced();
        site.Edit("data/a.yaml", "North", "West");
        site["docs/a.md"] = "# Search\n\nOwner: East\n\n- fast\n- new\n";

        Assert.Equal(1, site.Run("sync --write").Code);
        Assert.DoesNotContain("new", site["data/a.yaml"]);
        Assert.Equal(1, site.Run("sync --write --partial").Code);
        site.Edit("docs/a.md", "- new", "- newer");
        Assert.Equal(1, site.Run("sync --write --partial").Code);
        Assert.Contains("owner: West\ntags: [fast, newer]\n", site["data/a.yaml"]);
        Assert.Contains("East", site["docs/a.md"]);

        Assert.Equal(0, site.Run($"sync --write {option} docs/a.md").Code);
        Assert.Contains($"owner: {owner}\ntags: [fast, newer]\n", site["data/a.yaml"]);
        Assert.Equal($"# Search\n\nOwner: {owner}\n\n- fast\n- newer\n", site["docs/a.md"]);
    }

    [Theory]
    [InlineData("# Search\n\nOwner: North\n\n- fast\n\n## Notes\n\nKeep this.\n")]
    [InlineData("Here is the page:\n\n```markdown\n# Search\n\nOwner: North\n\n- fast\n```\n")]
    public void Text_that_the_data_cannot_hold_is_never_overwritten(string text)
    {
        using var site = new Site().Synced();
        site["docs/a.md"] = text;
        site.Edit("data/a.yaml", "North", "West");

        Assert.Equal(1, site.Run("sync --write --partial").Code);
        Assert.Equal(text, site["docs/a.md"]);
    }

    [Fact]
    public void A_document_without_a_record_is_adopted_only_if_it_means_the_same()
    {
        using var site = new Site();
        site["docs/a.md"] = "Search\n===\n\nOwner: North\n\n* fast\n";
        site["docs/b.md"] = "# Storage\n\nOwner: East\n\n- safe\n";

        Assert.StartsWith("docs/b.md: warning MDT450", site.Run("sync --write --partial").Error);
        Assert.StartsWith("Search\n===", site["docs/a.md"]);
        Assert.Contains("East", site["docs/b.md"]);
        Assert.Contains("South", site["data/b.yaml"]);
    }

    [Fact]
    public void A_document_without_a_record_is_not_said_to_have_changed()
    {
        using var site = new Site();
        site["docs/b.md"] = "# Storage\n\nOwner: East\n\n- safe\n";

        Assert.Contains("docs/b.md  no record: needs review\n", site.Run("status").Output);
    }

    [Fact]
    public void An_item_takes_edits_whatever_its_key()
    {
        using var site = new Site(Site.Items);
        site["teams.yaml"] = "teams:\n  o'neil [old]:\n    name: Search\n    owner: North\n    tags: [fast]\n";
        site.Synced().Edit("docs/o'neil [old].md", "North", "West");

        Assert.Contains("owner: West", site.Synced()["teams.yaml"]);
    }

    [Fact]
    public void A_missing_side_deletes_nothing()
    {
        using var site = new Site().Synced();
        File.Delete(site.Work.PathOf("docs/a.md"));
        File.Delete(site.Work.PathOf("data/b.yaml"));

        Assert.StartsWith("docs/b.md: warning MDT451", site.Run("sync --write").Error);
        Assert.StartsWith("# Search", site["docs/a.md"]);
        Assert.StartsWith("# Storage", site["docs/b.md"]);
    }

    [Fact]
    public void Items_go_by_their_ids_and_share_their_file_with_an_index()
    {
        using var site = new Site(Site.Items + "  - { template: all.mdx, data: teams.yaml, document: index.md }\n");
        site["all.mdx"] = "{teams.map(t => `- ${t.name}`).join('\\n')}\n";
        site.Synced().Edit("docs/a.md", "Search", "Finder");
        site.Edit("index.md", "Storage", "Storage team");
        site["teams.yaml"] = "teams:\n" + Site.Second + Site.First;

        Assert.Equal("- Storage team\n- Finder\n", site.Synced()["index.md"]);
        Assert.StartsWith("# Storage team\n\nOwner: South", site["docs/b.md"]);
    }

    [Theory]
    [InlineData("North", "MDT316")]
    [InlineData("first", "MDT453")]
    public void An_item_keeps_its_id_and_a_value_that_an_alias_shares(string edited, string code)
    {
        const string Data = "teams:\n  - { id: first, owner: &o North }\n  - { id: second, owner: *o }\n";
        using var site = new Site(Site.Items);
        (site["t.mdx"], site["teams.yaml"]) = ("# {id}\n\nOwner: {owner}\n", Data);
        site.Synced().Edit("docs/first.md", edited, "East");

        Assert.Contains(code, site.Run("sync --write --accept docs/first.md").Error);
        Assert.Equal(Data, site["teams.yaml"]);
    }

    [Fact]
    public void Regions_share_a_file_and_markers_in_fences_and_values_are_text()
    {
        using var site = new Site(Site.Regions);
        site["t.mdx"] = "# {name}\n\n{body}\n";
        site["data/a.yaml"] = "name: Search\nbody: \"One\\n\\n<!-- mdt:end a -->\\n\\nTwo\"\n";
        site["data/b.yaml"] = "name: Storage\nbody: Three\n";
        site.Synced().Edit("README.md", "Two", "Two more");

        Assert.Contains("<!-- mdt:end a -->\\n\\nTwo more", site.Synced()["data/a.yaml"]);
        Assert.StartsWith("Intro  \n\n<!-- mdt:begin a -->\n\n# Search\n", site["README.md"]);
        Assert.EndsWith("```\n<!-- mdt:end a -->\n```\n\n<!-- mdt:begin b -->\n\n# Storage\n\nThree\n\n<!-- mdt:end b -->\nEnd", site["README.md"]);
    }

    [Theory]
    [InlineData("mdt.yaml", "version: 1", "version: 2", "mdt.yaml:1:1: error MDT442")]
    [InlineData("mdt.yaml", "items:", "itms:", "mdt.yaml:3:42: error MDT441: Unknown key 'itms'")]
    [InlineData("mdt.yaml", "teams.yaml", "../*.yaml", "MDT441")]
    [InlineData("mdt.yaml", "docs/{id}.md", "one.md", "MDT444")]
    [InlineData("mdt.yaml", "docs/{id}.md", "t.mdx", "MDT445")]
    [InlineData("mdt.yaml", "items:", "create: yes please, items:", "MDT441: Expected 'create'")]
    [InlineData("mdt.yaml", "items:", "exclude: [../x], items:", "MDT441")]
    [InlineData("teams.yaml", "id: a", "id: b", "MDT443")]
    [InlineData(".mdt/version", "2", "3", "MDT442")]
    [InlineData(".mdt/version", "2", "<<<<<<< HEAD\n2", "MDT448: This file of mdt's has merge conflict markers")]
    public void A_fault_is_named(string file, string old, string @new, string error)
    {
        using var site = new Site(Site.Items).Synced();
        site.Edit(file, old, @new);

        var outcome = site.Run("sync --write");

        Assert.Equal(2, outcome.Code);
        Assert.Contains(error, outcome.Error);
    }

    [Fact]
    public void A_bad_file_or_a_link_that_leads_outside_does_not_stop_the_rest()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege.");
        using var outside = new Workspace();
        using var site = new Site();
        site["data/c.yaml"] = "name: [";
        Directory.CreateDirectory(site.Work.PathOf("docs"));
        File.CreateSymbolicLink(site.Work.PathOf("docs/a.md"), outside.PathOf("a.md"));

        Assert.Matches("(?s)MDT434.*MDT430", site.Run("sync --write").Error);
        Assert.Empty(outside.Names);
        Assert.StartsWith("# Storage", site["docs/b.md"]);
    }
}
