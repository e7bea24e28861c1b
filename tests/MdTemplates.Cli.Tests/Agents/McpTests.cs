using MdTemplates.Cli.Tests.Projects;
using ModelContextProtocol;
using static MdTemplates.Cli.Tests.Agents.Agent;

namespace MdTemplates.Cli.Tests.Agents;

public sealed class McpTests
{
    private const string Name = "docs/a.md";
    private const string Data = "data/a.yaml";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_agent_reads_previews_and_applies(bool isNative)
    {
        using var site = new Site().Synced();
        await using var agent = await Start(site, isNative);
        var tools = await agent.Client.ListToolsAsync(cancellationToken: TestContext.Current.CancellationToken);
        Assert.Equal(
            ["list_documents True", "read_document True", "preview_edit True", "apply_edit False"],
            tools.Select(tool => $"{tool.Name} {tool.ProtocolTool.Annotations!.ReadOnlyHint}"));

        var (version, page) = await agent.Read(Name);
        Assert.Equal(site[Name], page);
        Assert.Equal("unchanged", Gist(await agent.Call("apply_edit", new { document = Name, version, page })));
        var preview = await agent.Replace(Name, version, "North", "East", "preview_edit");
        Assert.Equal(
            """[{"kind":"modified","line":3,"column":8,"text":"East","sent":"Owner: East","read":"Owner: North"}]""", preview["changes"]!.ToJsonString());
        Assert.Equal(("clean", page), (Gist(preview), site[Name]));

        var applied = await agent.Call("apply_edit", new { document = Name, version, page = page.Replace("North", "East").Replace("\n", "\r\n") });
        Assert.Equal("applied", Gist(await agent.Replace(Name, (string?)applied["version"], "- fast", "- fast\n- small")));
        Assert.Equal("name: Search # kept\nowner: East\ntags: [fast, small]\n", site[Data]);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task No_edit_undoes_the_change_of_another(bool isNative)
    {
        using var site = new Site().Synced();
        await using var agent = await Start(site, isNative);
        Assert.Equal("error MDT681", Gist(await agent.Call("apply_edit", new { document = Name, page = site[Name].Replace("North", "East") })));
        Assert.Equal("error MDT681", Gist(await agent.Replace(Name, (await agent.Read("docs/b.md")).Version, "South", "East")));

        var (version, page) = await agent.Read(Name);
        site.Edit(Data, "North", "West");
        site.Synced().Edit(Name, "fast", "typed");
        await agent.Read(Name);
        Assert.Equal("held MDT303", Gist(await agent.Replace(Name, version, "North", "East")));

        var merged = await agent.Call("apply_edit", new { document = Name, version, page = page.Replace("Search", "Finder") });
        Assert.Equal(("applied", null), (Gist(merged), merged["version"]));
        Assert.Equal("name: Finder # kept\nowner: West\ntags: [typed]\n", site.Synced()[Data]);

        site.Edit(Data, "Finder", "Search");
        Assert.Equal("error MDT681", Gist(await agent.Replace(Name, version, "Search", "Finder")));
        (version, _) = await agent.Read(Name);
        site.Edit("t.mdx", "Owner", "Team");
        Assert.Equal("error MDT653", Gist(await agent.Replace(Name, version, "West", "East")));
        Assert.Equal("name: Search # kept\nowner: West\ntags: [typed]\n", site[Data]);
    }

    [Theory]
    [InlineData(Site.Items, "teams.yaml")]
    [InlineData(Site.Regions, "data/a.yaml", "data/b.yaml")]
    public async Task Calls_at_once_all_reach_their_items_and_regions(string mappings, params string[] files)
    {
        using var site = new Site(mappings).Synced();
        await using var agent = await Start(site, isNative: false);
        var names = (await agent.Call("list_documents", new { }))["documents"]!.AsArray().Select(name => (string)name!);

        var answers = await Task.WhenAll(names.Select(async name => await agent.Replace(name, (await agent.Read(name)).Version, "Owner: ", "Owner: Far ")));

        Assert.Equal(["applied", "applied"], answers.Select(Gist));
        Assert.Matches("(?s)Far North.*Far South", string.Concat(files.Select(file => site[file])));
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Fact]
    public async Task Bad_arguments_are_named_and_change_nothing()
    {
        using var site = new Site().Synced();
        await using var agent = await Start(site, isNative: false);
        var (document, (version, page), before) = (Name, await agent.Read(Name), site[Data]);
        var overlapping = new[] { new { old = "Owner: N", @new = "" }, new { old = "North", @new = "" } };

        Assert.Equal("error MDT682", Gist(await agent.Replace(Name, version, "Nowhere", "x")));
        Assert.Contains("lines 1 and 3", (string?)(await agent.Replace(Name, version, "r", "x"))["message"]);
        Assert.Equal("error MDT682", Gist(await agent.Call("apply_edit", new { document, version, replacements = overlapping })));
        Assert.Equal("error MDT680", Gist(await agent.Replace(Name, version, "", "x")));
        Assert.Equal("error MDT680", Gist(await agent.Call("apply_edit", new { document, version })));
        Assert.Equal("error MDT680", Gist(await agent.Call("apply_edit", new { document, version, page, replacements = overlapping })));
        Assert.Equal("error MDT680", Gist(await agent.Call("apply_edit", new { document, version, page, accept = true })));
        Assert.Equal("error MDT680", Gist(await agent.Call("read_document", new { document = 1 })));
        Assert.Equal("error MDT680", Gist(await agent.Call("list_documents", new { limit = 0 })));
        Assert.StartsWith("held", Gist(await agent.Call("apply_edit", new { document, version, page = "" })));
        foreach (var other in new[] { Data, "mdt.yaml", "../a.md", site.Work.PathOf(Name) })
            Assert.Equal("error MDT654", Gist(await agent.Call("read_document", new { document = other })));

        Assert.Equal(before, site[Data]);
    }

    [Fact]
    public async Task A_read_only_server_lists_in_pages_and_writes_nothing()
    {
        using var site = new Site(Site.Items);
        site["teams.yaml"] = "teams:\n" + string.Concat(Enumerable.Range(0, 10_000).Select(id => $"  - {{ id: t{id}, name: T, owner: North, tags: [] }}\n"));
        var stamps = site.Stamps();
        await using var agent = await Start(site, isNative: false, "--read-only");

        var (names, cursor) = (new List<string>(), (string?)null);
        do
        {
            var answer = await agent.Call("list_documents", new { cursor, limit = 500, contains = "/T9" });
            names.AddRange(answer["documents"]!.AsArray().Select(name => (string)name!));
            cursor = (string?)answer["nextCursor"];
        }
        while (cursor is not null);

        Assert.Equal((1111, 1111), (names.Count, names.Distinct().Count()));
        var (version, _) = await agent.Read(names[0]);
        Assert.Equal("clean", Gist(await agent.Replace(names[0], version, "North", "East", "preview_edit")));
        await Assert.ThrowsAsync<McpProtocolException>(() => agent.Replace(names[0], version, "North", "East"));
        Assert.Equal(3, (await agent.Client.ListToolsAsync(cancellationToken: TestContext.Current.CancellationToken)).Count);
        Assert.Equal(stamps, site.Stamps());
    }

    [Fact]
    public void It_needs_a_project_and_ends_with_its_input()
    {
        using var site = new Site();
        Assert.Equal(new Outcome(0, "", ""), site.Run("mcp"));

        var outcome = site.Run("mcp --project data");
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains("MDT440", outcome.Error);
    }
}
