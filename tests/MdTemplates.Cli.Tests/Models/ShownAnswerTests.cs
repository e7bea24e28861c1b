using System.Text.Json.Nodes;
using MdTemplates.AI;
using MdTemplates.Cli.Models;
using static MdTemplates.Cli.Tests.Models.ScriptedServer;

namespace MdTemplates.Cli.Tests.Models;

public sealed class ShownAnswerTests : IDisposable
{
    private const string Template = "# {name}\n\n- Owner: {owner}\n- Berth: {berth}\n";
    private const string Data = """{"name":"Kestrel","owner":"Harbour team","berth":4}""";
    private const string Page = "# Kestrel\n\nThese days the Pilots look after her, at berth 12.\n";
    private const string Taken = """{"name":"Kestrel","owner":"Pilots","berth":12}""";
    private const string Sync = "sync boat.mdx boat.json boat.md";

    private static readonly Reply First = Answer("""{"owner":"Pilots","berth":12}""");
    private static readonly Reply Other = Answer("""{"owner":"days","berth":12}""");
    private static readonly SyncOptions Accepting = new() { Accept = ["owner", "berth"] };

    private readonly Workspace files = new() { ["boat.mdx"] = Template, ["boat.json"] = Data, ["boat.md"] = Page };

    public void Dispose() => files.Dispose();

    [Fact]
    public void The_offered_command_takes_what_was_shown_and_needs_no_server()
    {
        using var server = new ScriptedServer(First, Other);

        files.Run(OfferIn(Ask(server)));

        Assert.Equal((Taken, 1), (files["boat.json"], server.Requests.Count));
    }

    [Fact]
    public void Changes_may_be_accepted_one_run_after_another()
    {
        using var server = new ScriptedServer(First, Other);

        files.Run(OfferIn(files.Run(OfferIn(Ask(server)).Replace("--accept owner", "", StringComparison.Ordinal))));

        Assert.Equal((Taken, 1), (files["boat.json"], server.Requests.Count));
    }

    [Fact]
    public void What_two_attempts_gave_is_taken_together()
    {
        using var server = new ScriptedServer(Answer("""{"owner":"Pilots","berth":13}"""), Answer("""{"owner":null,"berth":12}"""), Other);

        files.Run($"{Sync} --ai-answer {Ask(server, "--json").Json["modelAnswer"]} --accept owner --accept berth --write --partial");

        Assert.Equal(Taken, files["boat.json"]);
    }

    [Theory]
    [InlineData("Or not.\n", "")]
    [InlineData("", "!")]
    public void An_answer_that_is_for_another_page_or_damaged_is_dropped(string added, string damage)
    {
        using var server = new ScriptedServer(First);
        var word = $"{Ask(server, "--json").Json["modelAnswer"]}{damage}";
        files["boat.md"] += added;

        var outcome = files.Run($"{Sync} --ai-answer {word} --accept owner --write --partial");

        Assert.Contains("MDT603", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(Data, files["boat.json"]);
    }

    [Fact]
    public async Task The_same_fallback_accepts_what_it_showed_last()
    {
        using var server = new ScriptedServer(Other, First, Other);
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);
        var fallback = new ModelFallback(client);
        await SyncWith(fallback, null);
        await SyncWith(fallback, null);

        Assert.Equal((Taken, 2), ((await SyncWith(fallback, Accepting)).Data.ToJsonString(), server.Requests.Count));
    }

    [Fact]
    public async Task Another_fallback_accepts_the_answer_that_it_is_given()
    {
        using var server = new ScriptedServer(First, Other);
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);
        var shown = await SyncWith(new ModelFallback(client), null);

        var result = await SyncWith(new ModelFallback(client), Accepting with { ModelAnswer = shown.ModelAnswer });

        Assert.Equal((Taken, 1), (result.Data.ToJsonString(), server.Requests.Count));
    }

    private static Task<SyncResult<JsonNode>> SyncWith(ModelFallback fallback, SyncOptions? options) =>
        fallback.SyncAsync(MarkdownTemplate.Parse(Template), JsonNode.Parse(Data)!, Page, options, TestContext.Current.CancellationToken);

    private static string OfferIn(Outcome outcome) => outcome.Output.TrimEnd().Split("\n  mdt ")[^1];

    private Outcome Ask(ScriptedServer server, string flags = "")
    {
        (files.Variables["MDT_AI_ENDPOINT"], files.Variables["MDT_AI_MODEL"]) = (server.Endpoint, "scripted");
        var outcome = files.Run($"{Sync} --ai {flags}");
        files.Variables.Clear();
        return outcome;
    }
}
