using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;

namespace MdTemplates.Cli.Tests.Models;

/// <summary>An OpenAI-compatible server on loopback that gives its replies in turn, and then the last one again.</summary>
internal sealed class ScriptedServer : IDisposable
{
    /// <summary>The request is taken and never answered.</summary>
    public static readonly Reply Silence = new(0, "");

    /// <summary>The connection is closed with no answer.</summary>
    public static readonly Reply HangUp = new(-1, "");

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stop = new();
    private readonly Reply[] replies;

    public ScriptedServer(params Reply[] replies)
    {
        this.replies = replies;
        listener.Start();
        _ = Task.Run(ServeAsync);
    }

    public string Endpoint => $"http://{listener.LocalEndpoint}/v1";

    public ConcurrentQueue<(string Head, string Body)> Requests { get; } = [];

    public Action OnRequest { get; set; } = () => { };

    public static Reply Answer(string? content, string finish = "stop", string? refusal = null) => new(200, new JsonObject
    {
        ["id"] = "1",
        ["object"] = "chat.completion",
        ["created"] = 1,
        ["model"] = "scripted",
        ["choices"] = new JsonArray(new JsonObject
        {
            ["index"] = 0,
            ["finish_reason"] = finish,
            ["message"] = new JsonObject { ["role"] = "assistant", ["content"] = content, ["refusal"] = refusal },
        }),
    }.ToJsonString());

    public static Reply Error(int status, string message) => new(status, new JsonObject { ["error"] = new JsonObject { ["message"] = message } }.ToJsonString());

    public void Dispose()
    {
        stop.Cancel();
        listener.Dispose();
        stop.Dispose();
    }

    private async Task ServeAsync()
    {
        var token = stop.Token;
        while (true)
        {
            using var client = await listener.AcceptTcpClientAsync(token);
            using var reader = new StreamReader(client.GetStream(), Encoding.Latin1);
            List<string> head = [];
            while (await reader.ReadLineAsync(token) is { Length: > 0 } line)
                head.Add(line);

            var body = new char[int.Parse(head.Single(line => line.StartsWith("Content-Length:", StringComparison.OrdinalIgnoreCase)).Split(':')[1], null)];
            await reader.ReadBlockAsync(body, token);
            var reply = replies[Math.Min(Requests.Count, replies.Length - 1)];
            Requests.Enqueue((string.Join('\n', head), Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(body))));
            OnRequest();
            if (reply == Silence)
                await Task.Delay(Timeout.Infinite, token);

            var answer = $"HTTP/1.1 {reply.Status} Scripted\r\nContent-Type: application/json\r\nContent-Length: {Encoding.UTF8.GetByteCount(reply.Body)}\r\nConnection: close\r\n\r\n{reply.Body}";
            if (reply != HangUp)
                await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(answer), token);
        }
    }

    internal sealed record Reply(int Status, string Body);
}
