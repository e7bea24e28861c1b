using System.ClientModel;
using System.ClientModel.Primitives;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Extensions.AI;
using OpenAI;
using OpenAI.Chat;
using ChatMessage = Microsoft.Extensions.AI.ChatMessage;

namespace MdTemplates.Cli.Models;

/// <summary>A model on an OpenAI-compatible server. Servers quote a wrong key back, so the key is taken out of all that they say.</summary>
internal sealed class ServerClient(Uri endpoint, string model, string? key) : DelegatingChatClient(Connect(endpoint, model, key))
{
    private const string Mask = "[key]";

    // Local servers take any word as a key, and such a word may well be in the document.
    private const int ShortestSecret = 16;

    private static readonly HttpClient Http = new(new ReplyHandler()) { Timeout = Timeout.InfiniteTimeSpan };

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
        new OpenAIClientOptions
        {
            Endpoint = endpoint,
            RetryPolicy = new ClientRetryPolicy(maxRetries: 0),
            NetworkTimeout = Timeout.InfiniteTimeSpan,
            Transport = new HttpClientPipelineTransport(Http),
        }).AsIChatClient();

    // The answer is JSON, whose escapes are undone before anything of it is printed.
    private static string Unescaped(string json) => Regex.Replace(json, @"\\(?:u(?<code>[0-9a-fA-F]{4})|(?<self>[/\\""]))", escape =>
        escape.Groups["code"] is { Success: true } code ? $"{(char)int.Parse(code.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)}" : escape.Groups["self"].Value);

    private bool ShowsKey(string answer) => key is { Length: >= ShortestSecret } && Unescaped(answer).Contains(key, StringComparison.Ordinal);
}
