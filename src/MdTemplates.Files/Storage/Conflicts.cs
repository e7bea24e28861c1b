using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using MdTemplates.Text;

namespace MdTemplates.Files.Storage;

/// <summary>Refuses a data file that a merge left unfinished, also one that happens to parse.</summary>
internal static class Conflicts
{
    /// <exception cref="FileException">The text has conflict markers outside its strings, or is malformed.</exception>
    public static DataText Parse(string text, string name)
    {
        var isMarkdown = DataText.FormatOf(name) == DataFormat.Markdown;
        var markers = isMarkdown ? ConflictMarkers.InMarkdown(text) : ConflictMarkers.In(text);
        if (ConflictMarkers.Fault(markers, new LineMap(text)) is not { } fault)
        {
            return DataText.Parse(text, name);
        }

        if (TryParse(text, name) is not { } parsed)
        {
            throw new FileException(name, fault);
        }

        // A Markdown file's body is a string too, but one that git merges line by line.
        var body = isMarkdown ? parsed.Data?[MarkdownDataText.Content]?.ToString() : null;
        var strings = StringsOf(parsed.Data).ToList();
        var areText = ConflictMarkers.InMarkdown(body ?? "").Count == 0
            && markers.Select(marker => marker.Line).Distinct().All(line => strings.Exists(value => IsPartOf(value, line)));
        return areText ? parsed : throw new FileException(name, fault);
    }

    /// <summary>The likelier cause of a text's not parsing; null if it has no markers.</summary>
    public static FileException? In(string text, string name, int linesAbove = 0)
    {
        var inFile = new string('\n', linesAbove) + text;
        return ConflictMarkers.Fault(ConflictMarkers.In(inFile), new LineMap(inFile)) is { } fault ? new FileException(name, fault) : null;
    }

    private static DataText? TryParse(string text, string name)
    {
        try
        {
            return DataText.Parse(text, name);
        }
        catch (FileException)
        {
            return null;
        }
    }

    // A marker that is a value of its own, or starts an unquoted one, was not put there by the value's author.
    private static bool IsPartOf(string value, string line) =>
        value.LastIndexOf(line, StringComparison.Ordinal) > 0 || value.StartsWith(line + "\n", StringComparison.Ordinal);

    private static IEnumerable<string> StringsOf(JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => StringsOf(member.Value)),
        JsonArray items => items.SelectMany(StringsOf),
        _ => node is null ? [] : [node.ToString()],
    };
}
