using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Tests.Projects;
using ModelContextProtocol.Client;
using ModelContextProtocol.Protocol;

namespace MdTemplates.Cli.Tests.Agents;

/// <summary>The SDK's client on a real process: the .NET build, or the native program that <c>MDT_NATIVE</c> names.</summary>
internal sealed class Agent(McpClient client, ConcurrentQueue<string> heard) : IAsyncDisposable
{
    public McpClient Client => client;

    /// <summary>Every answer so far, and all of standard error.</summary>
    public string Heard => string.Join('\n', heard);

    public static async Task<Agent> Start(Site site, bool isNative, params string[] options)
    {
        var native = Environment.GetEnvironmentVariable("MDT_NATIVE");
        Assert.SkipWhen(isNative && string.IsNullOrEmpty(native), "MDT_NATIVE names no native program.");
        var heard = new ConcurrentQueue<string>();
        var transport = new StdioClientTransport(new StdioClientTransportOptions
        {
            Command = isNative ? Path.GetFullPath(native!) : Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            Arguments = isNative ? ["mcp", .. options] : [typeof(Tool).Assembly.Location, "mcp", .. options],
            WorkingDirectory = site.Work.Folder,
            StandardErrorLines = heard.Enqueue,
            ShutdownTimeout = TimeSpan.FromMilliseconds(200),
        });
        return new Agent(await McpClient.CreateAsync(transport, cancellationToken: TestContext.Current.CancellationToken), heard);
    }

    public async Task<JsonNode> Call(string tool, object arguments)
    {
        var given = JsonSerializer.SerializeToElement(arguments).Deserialize<Dictionary<string, JsonElement>>();
        var result = await client.CallToolAsync(new CallToolRequestParams { Name = tool, Arguments = given }, TestContext.Current.CancellationToken);
        var answer = JsonNode.Parse(Assert.IsType<TextContentBlock>(Assert.Single(result.Content)).Text)!;
        heard.Enqueue(JsonSerializer.Serialize(result));

        var status = (string?)answer["status"];
        Assert.Equal(status == "error" || (status == "held" && tool == "apply_edit"), result.IsError);
        Assert.True(JsonNode.DeepEquals(answer, JsonNode.Parse(result.StructuredContent!.Value.GetRawText())));
        return answer;
    }

    public async Task<(string Version, string Page)> Read(string document)
    {
        var answer = await Call("read_document", new { document });
        Assert.True(answer["page"] is not null, answer.ToJsonString());
        return ((string)answer["version"]!, (string)answer["page"]!);
    }

    public Task<JsonNode> Replace(string document, string? version, string old, string @new, string tool = "apply_edit") =>
        Call(tool, new { document, version, replacements = new[] { new { old, @new } } });

    /// <summary>The status, and the code of the error or of each problem.</summary>
    public static string Gist(JsonNode answer) =>
        string.Join(' ', new[] { answer["status"], answer["code"] }
            .Concat(answer["problems"]?.AsArray().Select(each => each!["code"]) ?? []).OfType<JsonNode>());

    public ValueTask DisposeAsync() => client.DisposeAsync();
}
