namespace MdTemplates.Cli.Tests.Projects;

public sealed class PageTests
{
    private const string Billing = "# Billing\n\nOwner: East\n\n- exact\n";

    private static string Creating(string mapping) => mapping.Replace(" }\n", ", create: true }\n", StringComparison.Ordinal);

    [Fact]
    public void A_page_without_data_is_reported_until_it_is_excluded()
    {
        using var site = new Site().Synced();
        site["docs/c.md"] = Billing;
        site["docs/notes.txt"] = "Not a page.";

        var outcome = site.Run("sync --check");
        Assert.Equal(0, outcome.Code);
        Assert.StartsWith("docs/c.md: warning MDT463", Assert.Single(outcome.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries)));

        site["mdt.yaml"] += "exclude: [docs/c*.md, data/b.yaml]\n";
        outcome = site.Run("sync --check");
        Assert.Equal((0, "", "1 document: 1 up to date."), (outcome.Code, outcome.Error, outcome.Lines[^1]));
    }

    [Theory]
    [InlineData("yaml", "name: Search\nsize: 3\nopen: true\nzip: '007'\n", "name: Billing\nsize: 12\nopen: false\nzip: \"123\"\n")]
    [InlineData("json", """{"name":"Search","size":3,"open":true,"zip":"7"}""", "{\n  \"name\": \"Billing\",\n  \"size\": 12,\n  \"open\": false,\n  \"zip\": \"123\"\n}\n")]
    [InlineData("md", "---\nname: Search\nsize: 3\nopen: true\nzip: '7'\n---\n", "---\nname: Billing\nsize: 12\nopen: false\nzip: \"123\"\n---\n\n")]
    public void A_new_page_becomes_a_file_with_the_types_of_its_siblings(string extension, string sibling, string expected)
    {
        using var site = new Site($"  - {{ template: t.mdx, data: 'in/**/*.{extension}', document: 'docs/{{path}}.md', create: true }}\n");
        site["t.mdx"] = "# {name}\n\nSize: {size}\n\nOpen: {open}\n\nZip: {zip}\n";
        site[$"in/a.{extension}"] = sibling;
        site.Synced()["docs/new/c.md"] = "# Billing\n\nSize: 12\n\nOpen: false\n\nZip: 123\n";

        Assert.Equal($"docs/new/c.md  new: would create in/new/c.{extension}", site.Run("status").Lines[0]);
        Assert.Equal(1, site.Run("sync --check").Code);
        Assert.Equal(expected, site.Synced()[$"in/new/c.{extension}"]);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Fact]
    public void A_new_page_becomes_an_item()
    {
        using var site = new Site(Creating(Site.Items)).Synced();
        site["docs/c.md"] = Billing;

        Assert.Equal("created", (string?)site.Run("sync --write --json").Json["documents"]![2]!["page"]);
        Assert.StartsWith("teams:\n" + Site.First + Site.Second + "  - id: c\n    name: Billing\n    owner: East\n    tags:", site["teams.yaml"]);
    }

    [Fact]
    public void A_page_that_does_not_fit_makes_no_data_and_nor_does_one_whose_data_was_deleted()
    {
        using var site = new Site(Creating(Site.Files)).Synced();
        site["docs/c.md"] = "Some notes.\n\n| a |\n|---|\n| b |\n";
        site.Delete("data/b.yaml");

        Assert.Matches("(?s)MDT451.*MDT464", site.Run("sync --write").Error);
        Assert.False(site.Has("data/b.yaml") || site.Has("data/c.yaml"));
    }

    [Theory]
    [InlineData(Site.Files, "data/c.yaml", "name: Search # kept\n")]
    [InlineData(Site.Items, "teams.yaml", "teams:\n  - id: c\n    name: Search\n")]
    public void A_renamed_page_takes_its_data_along(string mapping, string file, string start)
    {
        using var site = new Site(Creating(mapping)).Synced();
        site.Move("docs/a.md", "docs/c.md");

        Assert.StartsWith(start, site.Synced()[file]);
        Assert.False(site.Has("docs/a.md"));
        Assert.Equal("2 documents: 2 up to date.", site.Run("sync --check").Lines[^1]);
    }

    [Fact]
    public void A_renamed_page_with_other_words_is_a_question()
    {
        using var site = new Site(Creating(Site.Files)).Synced();
        site.Move("docs/a.md", "docs/c.md");
        site.Edit("docs/c.md", "Search", "Finder");

        Assert.Contains("MDT466", site.Run("sync --write").Error);
        Assert.False(site.Has("docs/a.md") || site.Has("data/c.yaml"));
        Assert.Equal(0, site.Run("sync --write --accept docs/c.md").Code);
        Assert.StartsWith("name: Finder # kept\n", site["data/c.yaml"]);
    }

    [Fact]
    public void Without_create_a_rename_is_only_reported()
    {
        using var site = new Site().Synced();
        site.Move("docs/a.md", "docs/c.md");

        Assert.Contains("Rename data/a.yaml to data/c.yaml", site.Run("status").Error);
    }

    [Theory]
    [InlineData(Site.Files)]
    [InlineData(Site.Items)]
    public void Data_is_deleted_only_by_name(string mapping)
    {
        using var site = new Site(Creating(mapping)).Synced();
        site.Delete("docs/a.md");
        Assert.True(site.Synced().Has("docs/a.md"));
        Assert.Contains("MDT467", site.Run("sync --write --delete docs/a.md").Error);

        site.Delete("docs/a.md");
        Assert.Contains("would delete", site.Run("sync --delete docs/a.md").Lines[0]);
        Assert.Equal(0, site.Run("sync --write --delete docs/a.md").Code);

        Assert.True(mapping == Site.Files ? !site.Has("data/a.yaml") : site["teams.yaml"] == "teams:\n" + Site.Second);
        Assert.Equal("1 document: 1 up to date.", site.Run("sync --check").Lines[^1]);
    }

    [Theory]
    [InlineData("", "pet-id-get")]
    [InlineData(", id: operationId", "getPet")]
    public void Wildcards_give_each_operation_a_page(string id, string page)
    {
        using var site = new Site($"  - {{ template: t.mdx, data: api.yaml, items: 'paths.*.*', document: 'docs/{{id}}.md'{id} }}\n");
        site["t.mdx"] = "# {summary}\n";
        site["api.yaml"] = "paths:\n  /pet/{id}:\n    summary: Pets\n    parameters: [{ name: id }]\n"
            + "    get: { operationId: getPet, summary: Finds a pet }\n    put: { summary: Changes a pet }\n";

        site.Synced().Edit($"docs/{page}.md", "Finds", "Gets");

        Assert.Contains("get: { operationId: getPet, summary: Gets a pet }", site.Synced()["api.yaml"]);
        Assert.Equal([$"{page}.md", "pet-id-put.md"], PagesOf(site));
    }

    [Fact]
    public void Every_id_gets_a_safe_name_of_its_own_and_keeps_it()
    {
        string[] ids = ["aux", "../../a", "cafe\u0301", "get", "a:b", "a/b", "..", new string('é', 300)];
        string Teams(IEnumerable<string> all) => "teams:\n" + string.Concat(all.Select(id => $"  - {{ id: \"{id}\", name: x, owner: y, tags: [] }}\n"));
        using var site = new Site(Site.Items);
        site["teams.yaml"] = Teams(ids);
        var first = PagesOf(site.Synced());

        site["teams.yaml"] = Teams(["caf\u00e9", "Get", "a-b", .. ids]);
        var names = PagesOf(site.Synced());

        Assert.Subset(names.ToHashSet(), first.ToHashSet());
        Assert.Equal(ids.Length + 3, names.Select(name => name.Normalize().ToUpperInvariant()).Distinct().Count());
        Assert.All(names, name => Assert.Matches(@"^(?!aux\.)\w[\w-]{0,120}\.md$", name));
    }

    private static List<string> PagesOf(Site site) =>
        [.. Directory.GetFiles(site.Work.PathOf("docs")).Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal)];
}
