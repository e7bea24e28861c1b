using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data.Yaml;
using MdTemplates.Rendering;

namespace MdTemplates.Conventions.Nodes;

/// <summary>Writes YAML that ends neither the comment around it nor its node.</summary>
internal sealed class HiddenYaml(MarkerSet markers)
{
    private readonly Regex hazard = new($"(?=--!?>|<!--|{markers.Pattern})");

    public string Of(JsonNode? value) => value is null ? "" : string.Concat(Lines(value).Select(line => line + "\n"));

    private static bool IsBlock(JsonNode? value) => value is JsonObject { Count: > 0 } or JsonArray { Count: > 0 };

    private IEnumerable<string> Lines(JsonNode? value) => value switch
    {
        JsonObject { Count: > 0 } members => members.SelectMany(member => Member(Scalar(member.Key), member.Value)),
        JsonArray { Count: > 0 } items => items.SelectMany(item => Lines(item).Select((line, i) => (i == 0 ? "- " : "  ") + line)),
        JsonValue scalar when scalar.TryGetValue<string>(out var text) => [Scalar(text)],
        _ => [value?.ToJsonString() ?? "null"],
    };

    private IEnumerable<string> Member(string key, JsonNode? value) =>
        IsBlock(value) ? Lines(value).Select(line => "  " + line).Prepend($"{key}:") : [$"{key}: {Lines(value).Single()}"];

    private string Scalar(string text)
    {
        var pieces = hazard.Split(text);
        if (pieces.Length == 1 && YamlEscaper.CanStayPlain(text, inFlow: false))
        {
            return text;
        }

        // Each piece but the first starts with a hazard, which an escape of its first character defuses.
        var rest = pieces.Skip(1).Select(piece => $"\\u{(int)piece[0]:X4}{YamlScalar.EscapeDoubleQuoted(piece[1..])}");
        return $"\"{YamlScalar.EscapeDoubleQuoted(pieces[0])}{string.Concat(rest)}\"";
    }
}
