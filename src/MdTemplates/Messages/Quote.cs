using System.Text.Json.Nodes;

namespace MdTemplates.Messages;

/// <summary>Shows a piece of a user's text inside a message: short, on one line, and without control characters.</summary>
internal static class Quote
{
    private const int Longest = 60;

    public static string Of(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        var length = text.Length <= Longest ? text.Length : Longest - (char.IsHighSurrogate(text[Longest - 1]) ? 1 : 0);
        var words = new string([.. text[..length].ToArray().Select(c => char.IsControl(c) ? ' ' : c)]).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return $"\"{string.Join(' ', words)}{(length < text.Length ? "…" : "")}\"";
    }

    public static string Of(JsonNode? value) => value switch
    {
        null => "nothing",
        JsonValue scalar => scalar.TryGetValue<string>(out var text) ? Of(text.AsSpan()) : scalar.ToJsonString(),
        _ => Of(value.ToJsonString().Replace('"', '\'').AsSpan()),
    };

    /// <summary>Starts shortly before the first place where the texts differ, so that long ones can be told apart.</summary>
    public static string[] Differing(params JsonNode?[] values)
    {
        var texts = Array.ConvertAll(values, value => value is JsonValue scalar && scalar.TryGetValue<string>(out var text) ? text : null);
        var common = texts.Contains(null) ? 0 : texts.Min(text => text.AsSpan().CommonPrefixLength(texts[0]));
        var start = common < Longest / 2 ? 0 : texts[0]!.LastIndexOf(' ', common - (Longest / 4)) + 1;
        return start == 0 ? Array.ConvertAll(values, Of) : Array.ConvertAll(texts, text => Of($"…{text![start..]}".AsSpan()));
    }
}
