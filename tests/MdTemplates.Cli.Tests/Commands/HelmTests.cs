namespace MdTemplates.Cli.Tests.Commands;

public sealed class HelmTests : IDisposable
{
    private const string Sync = "sync builtin:helm values.yaml page.md --write";
    private const string Header = "| Key | Type | Default | Description |\n|-----|------|---------|-------------|\n";
    private const string Values = """
        # A note for maintainers.
        # -- (int) How many kilns run
        # at one time.
        # @default -- one for each node
        kilns:
        probe:
          # -- Where to knock
          path: /door
          port: 80
        # -- Limits of a firing
        limits:
          ramp: 1.0
          # limits.cone -- The hottest cone
          cone: 6
        # @ignored
        secret:
          # -- Never shown
          word: x
        data:
          a.b: [true, {}]

        """;

    private readonly Workspace work = new();

    public HelmTests()
    {
        work["values.yaml"] = Values;
        work.Run("render builtin:helm values.yaml -o page.md");
    }

    [Fact]
    public void It_lists_leaves_and_what_is_described() => Assert.Equal(Header + """
        | data."a.b"[0] | bool | `true` |  |
        | data."a.b"[1] | object | `{}` |  |
        | kilns | int | one for each node | How many kilns run at one time. |
        | limits | object | `{"cone":6,"ramp":1}` | Limits of a firing |
        | limits.cone | int | `6` | The hottest cone |
        | probe.path | string | `"/door"` | Where to knock |
        | probe.port | int | `80` |  |

        """, work["page.md"]);

    [Fact]
    public void Sections_get_tables_of_their_own()
    {
        work["values.yaml"] = "a: 1.0\n# -- Hot\n# @section -- Firing\nb:\n";

        Assert.Equal(
            $"### Firing\n\n{Header}| b | string | `nil` | Hot |\n\n### Other Values\n\n{Header}| a | float | `1` |  |\n",
            work.Run("render builtin:helm values.yaml").Output);
    }

    [Theory]
    [InlineData("many kilns", "many gas kilns", "many kilns", "many gas kilns")]
    [InlineData("one time", "any time", "one time", "any time")]
    [InlineData("hottest cone", "last cone", "hottest cone", "last cone")]
    [InlineData("Where to knock", "The probe's URL path, with a slash", "Where to knock", "The probe's URL path, with a slash")]
    [InlineData("How many kilns run at one time.", "Count of ovens", "How many kilns run\n# at one time.", "Count of ovens")]
    [InlineData(" at one time.", "", "\n# at one time.", "")]
    [InlineData("Where to knock", "", "Where to knock", "")]
    public void A_description_is_edited_in_its_comment(string old, string typed, string was, string written)
    {
        work["page.md"] = work["page.md"].Replace(old, typed);

        var outcome = work.Run(Sync);

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Equal(Values.Replace(was, written), work["values.yaml"]);
    }

    [Theory]
    [InlineData("`80`", "`81`")]
    [InlineData("| probe.port |", "| probe.gate |")]
    [InlineData("each node", "each pod")]
    [InlineData("| kilns | int", "| kilns | float")]
    [InlineData("`80` |  |", "`80` | The port |")]
    [InlineData("Where to knock", "(path) Where to knock")]
    [InlineData("| probe.port | int | `80` |  |\n", "")]
    public void Nothing_else_is(string old, string typed)
    {
        work["page.md"] = work["page.md"].Replace(old, typed);

        Assert.Equal(1, work.Run(Sync + " --partial").Code);
        Assert.Equal(Values, work["values.yaml"]);
    }

    [Fact]
    public void The_printed_data_has_no_comments_and_a_base_has_its_own()
    {
        (work["old.yaml"], work["values.yaml"]) = (Values, Values.Replace("hottest", "last"));
        work["page.md"] = work["page.md"].Replace("to knock", "to ring");

        var result = work.Run(Sync + " --base old.yaml --json").Json;

        Assert.Equal("probe['#comment:path']", (string?)Assert.Single(result["changes"]!.AsArray())!["path"]);
        Assert.DoesNotContain("#comment", result["data"]!.ToJsonString());
        Assert.Equal(Values.Replace("hottest", "last").Replace("to knock", "to ring"), work["values.yaml"]);
    }

    public void Dispose() => work.Dispose();
}
