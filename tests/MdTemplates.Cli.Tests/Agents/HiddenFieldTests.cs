using System.Text.Json.Nodes;
using MdTemplates.Cli.Tests.Projects;
using static MdTemplates.Cli.Tests.Agents.Agent;

namespace MdTemplates.Cli.Tests.Agents;

/// <summary>Every name and value that the page does not show has the word "canary" in it, as has the data file's name.</summary>
public sealed class HiddenFieldTests
{
    private const string Name = "fleet.md";
    private const string Data = "canary.yaml";
    private const string Petrel = "| Petrel | Ketch | 4 |\n";

    private const string Template = """
        ---
        $schema: schema.json
        ---
        # Fleet

        | Boat | Rig | Crew |
        | --- | --- | --- |
        {canaryList.map(b => `| ${b.boat} | ${b.rig} | ${b.crew} |`).join('\n')}

        Open: {open}

        {open && `Code: ${canaryCode}`}

        """;

    private const string Schema = """
        {"properties": {"canaryList": {"items": {"required": ["canaryCost"], "properties": {"crew": {"type": "integer", "maximum": 9}}}}}}
        """;

    private const string Fleet = """
        canaryList: # canary comment
          - { id: canary-1, name: canary-a, boat: Petrel, rig: Ketch, crew: 4, canaryCost: canary-x }
          - { id: canary-2, name: canary-b, boat: Skua, rig: Sloop, crew: 2, canaryCost: canary-y }
          - { id: canary-3, name: canary-c, boat: Tern, rig: Yawl, crew: 3, canaryCost: canary-z }
        open: false
        canaryCode: canary-code

        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_held_edit_says_where_and_what_to_mend(bool isNative)
    {
        using var site = NewSite();
        await using var agent = await Start(site, isNative);
        var (version, page) = await agent.Read(Name);

        async Task Held(string old, string @new, string code, string advice, string member, string quote)
        {
            var answer = await agent.Replace(Name, version, old, @new);
            Assert.True(answer["problems"]?.AsArray().Any(Fits), answer.ToJsonString());
            bool Fits(JsonNode? problem) =>
                (string?)problem!["code"] == code && $"{problem["mend"]}".Contains(advice) && $"{problem[member]}".Contains(quote);
        }

        await Held("| 4 |", "| four |", "MDT301", "a whole number", "text", "four");
        await Held("| 4 |", "| 40 |", "MDT320", "too large", "text", "40");
        await Held(Petrel, Petrel + "| Auk | Cutter | 1 |\n", "MDT320", "required field", "sent", "Auk");
        await Held("Petrel", "Gannet", "MDT309", "old item or a new one", "read", "Petrel");
        await Held("| 4 |", "| 4 | 5 |", "MDT201", "no field", "sent", "5");
        await Held("# Fleet", "# Fleets", "MDT204", "Restore", "read", "# Fleet");
        await Held(page, $"Here it is:\n\n```markdown\n{page.Replace("Ketch", "Cutter")}```\n", "MDT454", "page alone", "code", "MDT");
        Assert.Equal(Fleet, site[Data]);

        site.Edit(Data, "Ketch", "canary-rig");
        await Held("Ketch", "Cutter", "MDT303", "Read the document again", "text", "Cutter");
        await Held(Petrel, "", "MDT303", "Read the document again", "read", "Petrel");
        Assert.DoesNotContain("canary", agent.Heard, StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_clean_edit_keeps_hidden_fields_and_tells_of_none(bool isNative)
    {
        using var site = NewSite();
        await using var agent = await Start(site, isNative);
        var (version, _) = await agent.Read(Name);

        await agent.Replace(Name, version, "false", "true", "preview_edit");
        var removal = await agent.Replace(Name, version, Petrel, "");
        Assert.Equal("applied", Gist(await agent.Replace(Name, (string?)removal["version"], "Sloop", "Cutter")));

        Assert.Equal("removed", (string?)Assert.Single(removal["changes"]!.AsArray())!["kind"]);
        Assert.Contains("Petrel", (string?)removal["changes"]![0]!["read"]);
        Assert.Contains("{ id: canary-2, name: canary-b, boat: Skua, rig: Cutter, crew: 2, canaryCost: canary-y }", site[Data]);
        Assert.DoesNotContain("canary-1", site[Data]);
        Assert.DoesNotContain("canary", agent.Heard, StringComparison.OrdinalIgnoreCase);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_broken_file_is_not_quoted(bool isNative)
    {
        using var site = NewSite();
        await using var agent = await Start(site, isNative);
        var (version, _) = await agent.Read(Name);
        (string File, string Text)[] faults =
        [
            (Data, Fleet + "canaryCode: twice\n"), (Data, Fleet + "x: *canary\n"), (Data, "canary\n"), ("t.mdx", "{canaryCode.canary()}"),
            ("schema.json", """{"$ref": "canary.json"}"""), ("mdt.yaml", "canary: 1\n"),
        ];

        foreach (var (file, text) in faults)
        {
            (var sound, site[file]) = (site[file], text);
            await agent.Call("list_documents", new { });
            Assert.StartsWith("error MDT", Gist(await agent.Call("read_document", new { document = Name })));
            Assert.StartsWith("error MDT", Gist(await agent.Replace(Name, version, "Ketch", "Cutter")));
            site[file] = sound;
        }

        Assert.Equal("applied", Gist(await agent.Replace(Name, version, "Ketch", "Cutter")));
        Assert.DoesNotContain("canary", agent.Heard, StringComparison.OrdinalIgnoreCase);
    }

    private static Site NewSite() =>
        new Site($"  - {{ template: t.mdx, data: {Data}, document: {Name} }}\n") { ["t.mdx"] = Template, ["schema.json"] = Schema, [Data] = Fleet }.Synced();
}
