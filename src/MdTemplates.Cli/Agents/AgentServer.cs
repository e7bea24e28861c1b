using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using ModelContextProtocol;
using ModelContextProtocol.Protocol;
using ModelContextProtocol.Server;

namespace MdTemplates.Cli.Agents;

/// <summary>Speaks the protocol. No exception's text gets past it, and it logs nothing, since a client may show its log to the agent.</summary>
internal sealed class AgentServer(AgentSession session, bool isReadOnly)
{
    private static readonly JsonSerializerOptions Readable = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly List<AgentTool> tools = [.. AgentTool.All.Where(tool => !(isReadOnly && tool.Writes))];
    private readonly Lock turn = new();
    private bool hasEnded;

    /// <summary>Answers until the input ends.</summary>
    public async Task Run(ToolConsole console)
    {
        var options = new McpServerOptions
        {
            ServerInfo = new Implementation { Name = "mdt", Version = typeof(AgentServer).Assembly.GetName().Version!.ToString(3) },
            ServerInstructions = "Each document is a Markdown view of data. Read it, then edit its values, rows and list items. "
                + "Headings, labels and columns belong to its template: keep them as they are.",
            Handlers = new McpServerHandlers
            {
                ListToolsHandler = (_, _) => new(new ListToolsResult { Tools = tools.ConvertAll(tool => tool.Describe()) }),
                CallToolHandler = (request, stop) => new(Task.Run(() => Call(request.Params, stop), stop)),
            },
        };
        await using var transport = new StreamServerTransport(console.Input, console.Output);
        await using var server = McpServer.Create(transport, options);
        await server.RunAsync(console.Stop);

        // A save that has begun is finished, even though nobody hears of it.
        lock (turn)
            hasEnded = true;
    }

    private static CallToolResult ResultOf(JsonObject answer, bool isError)
    {
        var text = answer.ToJsonString(Readable);
        return new CallToolResult { Content = [new TextContentBlock { Text = text }], StructuredContent = JsonElement.Parse(text), IsError = isError };
    }

    private CallToolResult Call(CallToolRequestParams? request, CancellationToken stop)
    {
        var tool = tools.Find(each => each.Name == request?.Name) ?? throw new McpProtocolException(
            $"There is no such tool. The tools are {string.Join(", ", tools.Select(each => each.Name))}.", McpErrorCode.InvalidParams);

        lock (turn)
        {
            if (hasEnded || stop.IsCancellationRequested)
                throw new OperationCanceledException(stop);

            try
            {
                var answer = tool.Answer(session, new AgentArguments(request!.Arguments, tool.Arguments));
                return ResultOf(answer, isError: tool.Writes && (string?)answer["status"] == AgentSession.Held);
            }
            catch (Exception exception)
            {
                var refusal = AgentRefusal.Of(exception);
                return ResultOf(new JsonObject { ["status"] = "error", ["code"] = refusal.Code, ["message"] = refusal.Message }, isError: true);
            }
        }
    }
}
