using System.Text;

namespace MdTemplates.Cli.Tests.Commands;

public sealed class SyncCommandTests : IDisposable
{
    private const string Data = """{"title": "Tides of the North Sea", "size": 48, "price": 1.10}""";
    private const string Sync = "sync t.mdx d.json page.md";

    private readonly Workspace work = new()
    {
        ["t.mdx"] = "# {title}\n\nSize: {size}\n",
        ["d.json"] = Data,
        ["page.md"] = "# Tides of the Baltic Sea\n\nSize: 50\n",
    };

    public void Dispose() => work.Dispose();

    [Fact]
    public void A_preview_writes_nothing()
    {
        var sync = work.Run(Sync);

        Assert.Equal((0, "Clean: 2 changes. Add --write to save d.json."), (sync.Code, sync.Lines[^1]));
        Assert.Equal(Data, work["d.json"]);
    }

    [Fact]
    public void Write_saves_a_clean_result()
    {
        var sync = work.Run($"{Sync} --write");

        Assert.Equal((0, "Clean: 2 changes. Saved d.json."), (sync.Code, sync.Lines[^1]));
        Assert.Equal("""{"title": "Tides of the Baltic Sea", "size": 50, "price": 1.10}""", work["d.json"]);
    }

    [Fact]
    public void With_no_change_the_file_is_not_laid_out_anew()
    {
        const string Untidy = """{ "title" :"Tides of the Baltic Se\u0061",   "size": 50 }""";
        work["d.json"] = Untidy;

        Assert.Equal(new Outcome(0, "Clean: no changes. Nothing was written.\n", ""), work.Run($"{Sync} --write"));
        Assert.Equal(Untidy, work["d.json"]);
    }

    [Theory]
    [InlineData("--write", Data)]
    [InlineData("--partial", Data)]
    [InlineData("--write --partial", """{"title": "Tides of the Baltic Sea", "size": 48, "price": 1.10}""")]
    public void A_result_that_needs_review_is_saved_only_as_partial(string options, string expected)
    {
        work["page.md"] = "# Tides of the Baltic Sea\n\nSize: large\n";

        var sync = work.Run($"{Sync} {options}");

        Assert.Equal((1, expected), (sync.Code, work["d.json"]));
        Assert.StartsWith("page.md:3:", sync.Error);
    }

    [Fact]
    public void Only_takes_the_named_changes()
    {
        Assert.Equal(0, work.Run($"{Sync} --only size --write").Code);
        Assert.Equal(Data.Replace("48", "50"), work["d.json"]);
    }

    [Fact]
    public void A_malformed_path_is_refused() => Assert.Equal(
        Outcome.Failure("mdt: error MDT401: \"title[\" is not a data path. Write one such as posts[2].title or sizes['x-large']."),
        work.Run($"{Sync} --only title["));

    [Theory]
    [InlineData("--only", "titel")]
    [InlineData("--only", "tit")]
    [InlineData("--accept", "price")]
    public void A_path_that_names_no_change_is_refused(string option, string path)
    {
        Assert.Equal(
            Outcome.Failure($"page.md: error MDT411: {option} '{path}' names no change. Run the command without it to see the paths of the changes."),
            work.Run($"{Sync} {option} {path} --write"));
        Assert.Equal(Data, work["d.json"]);
    }

    [Fact]
    public void Data_from_standard_input_cannot_be_written()
    {
        work.Input = Encoding.UTF8.GetBytes(Data);

        Assert.Equal(50, (int?)work.Run("sync t.mdx - page.md --json").Json["data"]!["size"]);
        Assert.Equal(
            Outcome.Failure("mdt: error MDT410: --write cannot save DATA that comes from standard input. Name a file, or use --json to print the new data."),
            work.Run("sync t.mdx - page.md --write"));
    }

    [Fact]
    public void Json_describes_each_change()
    {
        var change = work.Run($"{Sync} --json").Json["changes"]![1]!.AsObject();

        Assert.InRange((double)change["confidence"]!, 0.5, 1);
        Assert.NotEmpty((string)change["reason"]!);
        change.Remove("confidence");
        change.Remove("reason");
        Assert.Matches("^[0-9a-f]{16}$", (string)change["id"]!);
        change.Remove("id");
        Assert.Equal("""{"kind":"modified","path":"size","label":"Size","oldValue":48,"newValue":50,"held":false,"code":null,"clash":false,"aiAssisted":false,"line":3,"column":7}""", change.ToJsonString());
    }

    [Fact]
    public void A_clash_has_all_three_values()
    {
        work["base.json"] = Data.Replace("48", "40");

        var shown = work.Run($"{Sync} --base base.json");
        var clash = work.Run($"{Sync} --base base.json --json").Json["changes"]![1]!;

        Assert.Equal(1, shown.Code);
        Assert.Contains("size  modified, held: clash (MDT303)  page.md:3:7\n  base:     40\n  data:     48\n  document: 50\n", shown.Output);
        Assert.Equal((true, 40, 48, 50), ((bool)clash["clash"]!, (int)clash["baseValue"]!, (int)clash["oldValue"]!, (int)clash["newValue"]!));
    }

    [Theory]
    [InlineData("", "--accept size")]
    [InlineData("--write --partial", "--accept size")]
    [InlineData("--only title --only size", "--only title --only size --accept size")]
    [InlineData("--only title --only size --write --partial", "--only size --accept size")]
    [InlineData("--syntax mdx", "--accept size")]
    public void The_offered_command_takes_the_held_change(string options, string offered)
    {
        work["base.json"] = Data.Replace("48", "40");

        var command = work.Run($"{Sync} --base base.json {options}").Lines[^1];

        Assert.EndsWith($" --base base.json {offered} --write --partial", command);
        Assert.Equal(0, work.Run(command["  mdt ".Length..]).Code);
        Assert.Equal("""{"title": "Tides of the Baltic Sea", "size": 50, "price": 1.10}""", work["d.json"]);
    }

    [Fact]
    public void No_command_is_offered_with_indexes_that_saving_made_stale()
    {
        work["t.mdx"] = "<Table rows={ports} columns={['name', 'berths']} />\n";
        work["d.json"] = """{"ports": [{"name": "Oslo", "berths": 4}, {"name": "Kiel", "berths": 7}, {"name": "Riga", "berths": 9}]}""";
        work["page.md"] = "| name | berths |\n|---|---|\n| Kiel | many |\n| Riga | 9 |\n";

        Assert.EndsWith("Run mdt sync again for the command that accepts them.\n", work.Run($"{Sync} --write --partial").Output);
        Assert.DoesNotContain("Oslo", work["d.json"]);
    }

    [Fact]
    public void Many_held_changes_are_offered_by_their_parent()
    {
        var berths = Enumerable.Range(100, 20).ToList();
        work["t.mdx"] = "<Table rows={ports} columns={['name', 'berths']} />\n";
        work["d.json"] = $$"""{"ports": [{{string.Join(", ", berths.Select(n => $$"""{"name": "Port {{n}}", "berths": {{n}}}"""))}}]}""";
        work["page.md"] = "| name | berths |\n|---|---|\n" + string.Concat(berths.Select(n => $"| Port {n} | about {n} |\n"));

        Assert.Equal($"  mdt {Sync} --accept ports --write --partial", work.Run(Sync).Lines[^1]);
    }

    [Fact]
    public void No_command_is_offered_for_a_change_that_cannot_be_applied()
    {
        work["t.mdx"] = "{Object.entries(depths).map(([port, metres]) => `- ${port}: ${metres}`).join('\\n')}\n";
        work["d.json"] = """{"depths": {"Kiel": 9, "Riga": 16}}""";
        work["page.md"] = "- Kiel: 9\n- Kiel: 16\n";

        Assert.Equal("--accept cannot take depths.Riga; correct the document or the data.", work.Run(Sync).Lines[^1]);
    }

    [Fact]
    public void A_minimum_confidence_holds_what_is_less_sure()
    {
        work["t.mdx"] = "<Table rows={ports} columns={['name', 'berths']} />\n";
        work["d.json"] = """{"ports": [{"name": "Oslo", "berths": 4}, {"name": "Kiel", "berths": 7}]}""";
        work["page.md"] = "| name | berths |\n|---|---|\n| Oslo | 4 |\n| Kiel | 8 |\n";

        var sync = work.Run($"{Sync} --min-confidence 1");

        Assert.Equal((0, 1), (work.Run(Sync).Code, sync.Code));
        Assert.Contains(" --min-confidence 1 --accept ", sync.Lines[^1]);
    }
}
