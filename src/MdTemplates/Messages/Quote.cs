using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Data.Yaml;

namespace MdTemplates.Messages;

/// <summary>Shows a piece of a user's text inside a message: short, on one line, and without control characters.</summary>
internal static class Quote
{
    private const int Longest = 60;

    /// <summary>How much is shown before a difference; the rest of <see cref="Longest"/> comes after it.</summary>
    private const int Lead = 24;

    public static string Of(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        var length = Boundary(text, Math.Min(text.Length, Longest));
        return $"\"{Flat(text[..length].ToString())}{(length < text.Length ? "…" : "")}\"";
    }

    /// <summary>Without quotation marks.</summary>
    public static string Short(string text, int longest) =>
        Flat(text[..Boundary(text, Math.Min(text.Length, longest))]) + (text.Length > longest ? "…" : "");

    public static string Of(JsonNode? value) => TextOf(value) is { } text ? Of(text.AsSpan()) : value?.ToJsonString() ?? "nothing";

    /// <summary>Shows the stretches in which long values differ, and their white space if nothing else tells them apart.</summary>
    public static string[] Differing(params JsonNode?[] values)
    {
        var texts = Array.ConvertAll(values, TextOf);
        List<string> distinct = [.. texts.OfType<string>().Distinct()];
        List<int> places = [.. distinct.SelectMany((text, index) => distinct.Take(index).Select(other => text.AsSpan().CommonPrefixLength(other))).Order()];
        var excerpts = Array.ConvertAll(texts, text => text?.Length > Longest ? Around(text, places) : text);
        var isBlurred = excerpts.OfType<string>().Select(Flat).Distinct().Count() < distinct.Count;
        return [.. excerpts.Zip(values, (text, value) => text is null ? Of(value) : $"\"{(isBlurred ? YamlScalar.EscapeDoubleQuoted(text) : Flat(text))}\"")];
    }

    private static string Around(string text, List<int> places)
    {
        var (excerpt, end) = (new StringBuilder(), 0);
        foreach (var place in places.Where(place => place <= text.Length).DefaultIfEmpty())
        {
            var start = Math.Max(0, place - Lead);
            start = start == 0 || text.IndexOf(' ', start - 1, Lead / 2) is not (>= 0 and var space) ? Boundary(text, start) : space + 1;
            excerpt.Append(start > end ? "…" : "");
            (start, end) = (Math.Max(start, end), Math.Max(end, Boundary(text, Math.Min(text.Length, start + Longest))));
            excerpt.Append(text, start, end - start);
        }

        return excerpt.Append(end < text.Length ? "…" : "").ToString();
    }

    /// <summary>Null for what is never long: nothing, a number or a boolean.</summary>
    private static string? TextOf(JsonNode? value) =>
        value is JsonValue scalar ? (scalar.TryGetValue<string>(out var text) ? text : null) : value?.ToJsonString().Replace('"', '\'');

    private static string Flat(string text) =>
        string.Join(' ', string.Concat(text.Trim().Select(c => char.IsControl(c) ? ' ' : c)).Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static int Boundary(ReadOnlySpan<char> text, int at) => at > 0 && at < text.Length && char.IsHighSurrogate(text[at - 1]) ? at - 1 : at;
}
