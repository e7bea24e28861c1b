using System.Text.Json.Nodes;
using MdTemplates.AI;
using MdTemplates.Cli.Models;
using Microsoft.Extensions.AI;
using static MdTemplates.Cli.Tests.Models.ScriptedServer;

namespace MdTemplates.Cli.Tests.Models;

public sealed class ServerReplyTests
{
    private const string Good = """{"owner":"Pilots"}""";
    private const string Draft = """{"owner":"days"}""";

    [Theory]
    [InlineData(Good, "eos", null)]
    [InlineData(Good, "", null)]
    [InlineData(Good, null, null)]
    [InlineData(Good, "stop", "")]
    [InlineData($"<think>Perhaps {Draft}? No.</think>\n{Good}", "stop", null)]
    [InlineData($"Perhaps {Draft}? No.\n</think>\n\n```json\n{Good}\n```", "stop", null)]
    public async Task A_right_answer_is_taken_however_the_server_wraps_it(string content, string? finish, string? refusal) =>
        Assert.Equal("Pilots", (string?)(await Sync(Answer(content, finish!, refusal))).Data["owner"]);

    [Fact]
    public async Task An_answer_may_come_in_parts()
    {
        var reply = new Reply(200, """{"choices":[{"message":{"content":[{"type":"thinking"},{"type":"text","text":"{\"owner\":\"Pilots\"}"}]}}]}""");
        Assert.Equal("Pilots", (string?)(await Sync(reply)).Data["owner"]);
    }

    [Theory]
    [InlineData($"<think>Perhaps {Draft}", "stop", "MDT603")]
    [InlineData(Good, "max_tokens", "MDT608")]
    [InlineData(Good, "error", "MDT609")]
    public async Task An_answer_that_did_not_end_is_not_taken(string content, string finish, string code)
    {
        var result = await Sync(Answer(content, finish));

        Assert.False(result.AiAssisted);
        Assert.Contains(result.Diagnostics, diagnostic => diagnostic.Code == code);
    }

    [Theory]
    [InlineData(400, """{"object":"error","message":"No such model"}""")]
    [InlineData(404, """{"error":"No such model"}""")]
    [InlineData(400, """[{"error":{"code":400,"message":"No such model"}}]""")]
    [InlineData(422, """{"detail":[{"msg":"No such model"}]}""")]
    [InlineData(502, "No such model")]
    [InlineData(200, """{"error":{"message":"No such model"}}""")]
    [InlineData(200, """{"choices":[{"finish_reason":"error","message":{},"error":{"message":"No such model"}}]}""")]
    public async Task An_error_keeps_its_text(int status, string body) => Assert.Equal(
        $"The call to the model failed: HTTP {status}: No such model. The result is the engine's own.",
        Assert.Single((await Sync(new Reply(status, body))).Diagnostics, diagnostic => diagnostic.Code == "MDT609").Message);

    [Fact]
    public async Task The_schema_is_strict()
    {
        using var server = new ScriptedServer(Answer(Good));
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);

        await Sync(client);

        Assert.True((bool?)JsonNode.Parse(Assert.Single(server.Requests).Body)!["response_format"]!["json_schema"]!["strict"]);
    }

    [Fact]
    public async Task An_empty_refusal_is_none_with_an_applications_own_client()
    {
        using var server = new ScriptedServer(Answer(Good, refusal: ""));
        var options = new OpenAI.OpenAIClientOptions { Endpoint = new Uri(server.Endpoint) };
        using var client = new OpenAI.Chat.ChatClient("scripted", new System.ClientModel.ApiKeyCredential("none"), options).AsIChatClient();

        Assert.True((await Sync(client)).AiAssisted);
    }

    private static async Task<SyncResult<JsonNode>> Sync(Reply reply)
    {
        using var server = new ScriptedServer(reply);
        using var client = new ServerClient(new Uri(server.Endpoint), "scripted", null);
        return await Sync(client);
    }

    private static Task<SyncResult<JsonNode>> Sync(IChatClient client) => new ModelFallback(client, new ModelFallbackOptions { ApplyChanges = true }).SyncAsync(
        MarkdownTemplate.Parse("# {name}\n\n- Owner: {owner}\n"),
        JsonNode.Parse("""{"name":"Kestrel","owner":"Harbour team"}""")!,
        "# Kestrel\n\nThese days the Pilots look after her.\n",
        cancellationToken: TestContext.Current.CancellationToken);
}
