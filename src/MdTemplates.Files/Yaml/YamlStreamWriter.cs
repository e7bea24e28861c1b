using System.Text;

namespace MdTemplates.Files.Yaml;

/// <summary>Joins documents, with the markers that each needs in its new place.</summary>
/// <param name="lineEnd">For new lines.</param>
/// <param name="startsWithMarker">The file has a line of dashes above its first document too.</param>
internal sealed class YamlStreamWriter(string lineEnd, bool startsWithMarker)
{
    private readonly StringBuilder result = new();
    private readonly string marker = $"---{lineEnd}";
    private int documents;
    private bool isClosed;

    public void Append(string text)
    {
        foreach (var part in YamlPart.Of(text))
        {
            if (result.Length > 0 && result[^1] is not ('\r' or '\n'))
            {
                result.Append(lineEnd);
            }

            var lines = text[part.Start..part.End];
            result.Append(part.IsDocument ? Marked(part, lines) : lines);
            documents += part.IsDocument ? 1 : 0;
            isClosed = part.IsClosed || (isClosed && !part.IsDocument);
        }
    }

    /// <summary>With fewer than two documents the file would be no list, so empty ones make up the number.</summary>
    public string Finish()
    {
        while (documents < 2)
        {
            Append(marker);
        }

        return result.ToString();
    }

    private string Marked(YamlPart part, string lines)
    {
        if (documents == 0 && !startsWithMarker)
        {
            var hasBareMarker = lines.StartsWith(marker, StringComparison.Ordinal);
            return hasBareMarker && YamlPart.Of(lines[marker.Length..]) is [{ IsDocument: true }] ? lines[marker.Length..] : lines;
        }

        if (part.HasDirective && documents > 0 && !isClosed)
        {
            return $"...{lineEnd}{lines}";
        }

        return part.IsOpened || isClosed ? lines : marker + lines;
    }
}
