using Microsoft.Extensions.AI;

namespace MdTemplates.Cli.Models;

/// <summary>The client of a run that was given its answer, which needs no server and must reach none.</summary>
internal sealed class NoServer : IChatClient
{
    public Task<ChatResponse> GetResponseAsync(IEnumerable<ChatMessage> messages, ChatOptions? options, CancellationToken cancellationToken) => throw Unasked();

    public IAsyncEnumerable<ChatResponseUpdate> GetStreamingResponseAsync(
        IEnumerable<ChatMessage> messages, ChatOptions? options, CancellationToken cancellationToken) => throw Unasked();

    public object? GetService(Type serviceType, object? serviceKey) => null;

    public void Dispose()
    {
    }

    private static InvalidOperationException Unasked() => new("no model is asked under --ai-answer");
}
