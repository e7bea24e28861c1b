using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;

namespace MdTemplates.AI;

/// <summary>
/// The answers that a result showed, as one word that a command line or a form can carry: a digest of the document, a point, and their JSON
/// in base64url. It is trusted no more than a model is, and goes through the same checks.
/// </summary>
internal static class ShownAnswer
{
    private const int DigestBytes = 8;

    public static string Write(string markdown, List<Suggestion> suggestions)
    {
        var answer = new JsonObject(suggestions.Select(suggestion => KeyValuePair.Create(suggestion.Slot.Name, suggestion.Said?.DeepClone())));
        var encoded = Convert.ToBase64String(Encoding.UTF8.GetBytes(answer.ToJsonString(Conversation.Readable)));
        return $"{DigestOf(markdown)}.{encoded.TrimEnd('=').Replace('+', '-').Replace('/', '_')}";
    }

    /// <summary>The answers to the slots that are still open, as some may be saved by now. Null for a damaged word, or one for another document.</summary>
    public static string? Read(string word, string markdown, Question question)
    {
        if (word.Split('.') is not [var digest, var encoded] || digest != DigestOf(markdown))
        {
            return null;
        }

        var bytes = new byte[encoded.Length];
        var padded = encoded.Replace('-', '+').Replace('_', '/').PadRight((encoded.Length + 3) / 4 * 4, '=');
        if (!Convert.TryFromBase64String(padded, bytes, out var length) || Verifier.Parse(Encoding.UTF8.GetString(bytes, 0, length)) is not { } answer)
        {
            return null;
        }

        return new JsonObject(question.Slots.Select(slot => KeyValuePair.Create(slot.Name, answer[slot.Name]?.DeepClone()))).ToJsonString();
    }

    public static string DigestOf(string text) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, DigestBytes);
}
