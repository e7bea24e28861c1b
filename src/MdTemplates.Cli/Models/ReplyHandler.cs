using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Cli.Models;

/// <summary>
/// Respells a compatible server's reply as the one that the OpenAI client reads, which throws at any value that OpenAI itself does not send.
/// A reply that is no answer becomes an exception with the server's own words.
/// </summary>
internal sealed class ReplyHandler() : DelegatingHandler(new HttpClientHandler { AllowAutoRedirect = false })
{
    private static readonly string[] ErrorMembers = ["error", "errors", "message", "detail", "msg"];

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        using var response = await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        var text = await response.Content.ReadAsStringAsync(cancellationToken).ConfigureAwait(false);
        var body = Parse(text);
        var choice = Member(body, "choices") is JsonArray { Count: > 0 } choices ? choices[0] : null;
        var finish = FinishOf(choice);
        if (response.IsSuccessStatusCode && finish is not null && Member(choice, "message") is JsonObject message)
            return new HttpResponseMessage(response.StatusCode) { Content = new StringContent(Completion(message, finish), Encoding.UTF8, "application/json") };

        var said = ErrorIn(body) ?? ErrorIn(Member(choice, "error"));
        throw new InvalidOperationException((said, response.IsSuccessStatusCode) switch
        {
            (null, true) when finish is null => "the server gave up before the end of its answer",
            (null, true) => "the reply is not an OpenAI chat completion, so check MDT_AI_ENDPOINT",
            _ => $"HTTP {(int)response.StatusCode}: {said ?? (text.Length > 0 ? body?.ToJsonString() ?? text : response.ReasonPhrase)}",
        });
    }

    private static JsonNode? Parse(string text)
    {
        try
        {
            return JsonNode.Parse(text, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false });
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static JsonNode? Member(JsonNode? node, string name) => (node as JsonObject)?[name];

    private static string? TextOf(JsonNode? node) => JsonText.IsString(node, out var text) && !string.IsNullOrWhiteSpace(text) ? text : null;

    // Servers have many words for an ordinary end, and every answer is verified, so only the bad ends are listed. Null is a failure.
    private static string? FinishOf(JsonNode? choice) => TextOf(Member(choice, "finish_reason"))?.ToUpperInvariant() switch
    {
        "LENGTH" or "MAX_TOKENS" or "MODEL_LENGTH" => "length",
        "CONTENT_FILTER" or "SAFETY" or "REFUSAL" => "content_filter",
        "ERROR" or "ABORT" => null,
        _ => "stop",
    };

    private static string? ErrorIn(JsonNode? node) => node switch
    {
        JsonArray several => several.Select(ErrorIn).FirstOrDefault(said => said is not null),
        JsonObject members => ErrorMembers.Select(name => ErrorIn(members[name])).FirstOrDefault(said => said is not null),
        _ => TextOf(node),
    };

    private static string Completion(JsonObject message, string finish)
    {
        var content = message["content"] is JsonArray parts ? string.Concat(parts.Select(part => TextOf(Member(part, "text")))) : TextOf(message["content"]);
        var plain = new JsonObject { ["role"] = "assistant", ["content"] = content ?? "", ["refusal"] = TextOf(message["refusal"]) };
        var choice = new JsonObject { ["index"] = 0, ["finish_reason"] = finish, ["message"] = plain };
        return new JsonObject { ["id"] = "reply", ["object"] = "chat.completion", ["created"] = 0, ["choices"] = new JsonArray(choice) }.ToJsonString();
    }
}
