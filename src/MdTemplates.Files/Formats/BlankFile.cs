using System.Text.Json.Nodes;
using MdTemplates.Files.Json;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Formats;

/// <summary>Writes a data file that does not exist yet.</summary>
internal static class BlankFile
{
    /// <param name="data">What it is to hold.</param>
    /// <param name="name">Its name, which gives the format.</param>
    /// <param name="sibling">The text of a file like it, which gives the line ends and the kind of front matter.</param>
    /// <exception cref="FileException">The format cannot hold the data.</exception>
    public static string Holding(JsonNode data, string name, string? sibling)
    {
        var format = DataText.FormatOf(name);
        if (format == DataFormat.Markdown && data is JsonObject && data[MarkdownDataText.Content] is null)
        {
            data = data.DeepClone();
            data[MarkdownDataText.Content] = "";
        }

        var blank = format == DataFormat.Markdown && sibling?.StartsWith("+++", StringComparison.Ordinal) == true ? "+++\n+++\n" : "";
        var text = format is DataFormat.Json or null ? JsonPrinter.Print(data, JsonLayout.Indented) : DataText.Parse(blank, name).With(data);
        var withEnds = text.Replace("\n", TextFile.LineEndOf(sibling ?? ""), StringComparison.Ordinal);
        return Array.Find([withEnds, text], each => DataText.Parse(each, name).Holds(data)) ?? throw FileMessages.NotReadBack(name);
    }
}
