using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Text;

namespace MdTemplates.Messages;

/// <summary>Names a place in the data as its editors know it: fields in words, and items by their names.</summary>
internal static partial class PathLabel
{
    private const int LongestName = 40;

    /// <param name="steps">The way to the place.</param>
    /// <param name="data">The data in which they count.</param>
    /// <param name="added">The value, if the last step is to one that the data does not have yet.</param>
    public static string Of(IReadOnlyList<PathStep> steps, JsonNode? data, JsonNode? added = null)
    {
        List<string> names = [];
        for (var i = 0; i < steps.Count; i++)
        {
            steps[i].TryGet(data, out data);
            names.AddRange(steps[i].Name switch
            {
                null => [NameOf(i == steps.Count - 1 ? added ?? data : data) ?? $"Item {steps[i].Index + 1}"],
                Asides.References => [],
                var name when Asides.KeyOfComment(name) is { } key => [InWords(key), "Comment"],
                var name => [InWords(name)],
            });
        }

        return names.Count == 0 ? "The whole data" : string.Join(" › ", names);
    }

    private static string? NameOf(JsonNode? item)
    {
        var texts = (item as JsonObject ?? []).Where(member => !Asides.IsName(member.Key) && JsonText.IsString(member.Value, out var text) && text.Length > 0);
        var fields = texts.Select(member => member.Key).OrderBy(JsonText.IdNames.Contains).ToList();
        var name = item is JsonValue ? item.ToString() : ItemKey.NamesAmong(fields).Concat(fields).Select(field => item![field]!.ToString()).FirstOrDefault();
        return string.IsNullOrWhiteSpace(name) ? JsonText.IdOf(item) : Quote.Short(name, LongestName);
    }

    // A key such as branch-token or /pet is a name that people know as it is.
    private static string InWords(string key)
    {
        if (!Identifier().IsMatch(key))
        {
            return Quote.Short(key, LongestName);
        }

        var words = Joint().Split(key).Select(word => word.Skip(1).Any(char.IsUpper) ? word : word.ToLowerInvariant());
        var phrase = string.Join(' ', words);
        return char.ToUpperInvariant(phrase[0]) + phrase[1..];
    }

    [GeneratedRegex(@"^\p{L}[\p{L}\p{N}]*(_[\p{L}\p{N}]+)*\z")]
    private static partial Regex Identifier();

    [GeneratedRegex(@"_|(?<=[\p{Ll}\p{N}])(?=\p{Lu})")]
    private static partial Regex Joint();
}
