using System.IO.Pipelines;
using System.Text.Json.Nodes;

namespace MdTemplates.Cli.Tests.Serving;

/// <summary><c>mdt serve</c> in this process, with a client for it.</summary>
internal sealed class RunningServer : IDisposable
{
    private readonly CancellationTokenSource stop = new();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly Task<int> run;

    public RunningServer(Workspace work, params string[] arguments)
    {
        var pipe = new Pipe();
        run = Task.Factory.StartNew(Serve, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        using var printed = new StreamReader(pipe.Reader.AsStream());
        Address = new Uri(printed.ReadLine()!);

        int Serve()
        {
            using var output = pipe.Writer.AsStream();
            return Tool.Run(["serve", "--no-open", .. arguments], new ToolConsole(Stream.Null, output, output) { Folder = work.Folder, Stop = stop.Token });
        }
    }

    public Uri Address { get; }

    public HttpResponseMessage Send(string path, string? body = null, Action<HttpRequestMessage>? alter = null)
    {
        using var request = new HttpRequestMessage(body is null ? HttpMethod.Get : HttpMethod.Post, new Uri(Address, path));
        request.Content = body is null ? null : new StringContent(body);
        request.Headers.Add("Origin", Address.GetLeftPart(UriPartial.Authority));
        alter?.Invoke(request);
        return client.Send(request);
    }

    public JsonNode Ask(string name, string? body = null)
    {
        using var response = Send("api/" + name, body);
        return JsonNode.Parse(response.Content.ReadAsStream())!;
    }

    public void Dispose()
    {
        client.Dispose();
        stop.Cancel();
        Assert.Equal(0, run.Result);
        stop.Dispose();
    }
}
