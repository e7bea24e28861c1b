using System.ClientModel;
using System.ClientModel.Primitives;
using Microsoft.Extensions.AI;
using OpenAI;
using OpenAI.Chat;
using ChatMessage = Microsoft.Extensions.AI.ChatMessage;

namespace MdTemplates.Cli.Models;

/// <summary>A model on an OpenAI-compatible server. Servers quote a wrong key back, so the key is taken out of all that they say.</summary>
internal sealed class ServerClient(Uri endpoint, string model, string? key) : DelegatingChatClient(Connect(endpoint, model, key))
{
    private const string Mask = "[key]";

    public override async Task<ChatResponse> GetResponseAsync(IEnumerable<ChatMessage> messages, ChatOptions? options = null, CancellationToken cancellationToken = default)
    {
        try
        {
            var response = await base.GetResponseAsync(messages, options, cancellationToken).ConfigureAwait(false);
            return ShowsKey(response.Text) ? throw new InvalidOperationException("the answer holds the key") : response;
        }
        catch (Exception error) when (key is not null && error.Message.Contains(key, StringComparison.Ordinal))
        {
            throw new InvalidOperationException(error.Message.Replace(key, Mask, StringComparison.Ordinal));
        }
    }

    // The fallback has its own deadline, and a user who is waiting would rather hear of a rate limit at once.
    private static IChatClient Connect(Uri endpoint, string model, string? key) => new ChatClient(
        model,
        new ApiKeyCredential(key ?? "none"),
        new OpenAIClientOptions { Endpoint = endpoint, RetryPolicy = new ClientRetryPolicy(maxRetries: 0), NetworkTimeout = Timeout.InfiniteTimeSpan }).AsIChatClient();

    // Local servers take any word as a key, and such a word may well be in the document.
    private bool ShowsKey(string text) => key is { Length: > 15 } && text.Contains(key, StringComparison.Ordinal);
}
