using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Yaml;

/// <summary>Whole lines of a YAML file: one document with its markers and directives, or the comments between two.</summary>
internal sealed record YamlPart(int Start, int LinesAbove)
{
    public int End { get; private set; }

    /// <summary>It has a line of three dashes.</summary>
    public bool IsOpened { get; private set; }

    /// <summary>It ends with a line of three dots.</summary>
    public bool IsClosed { get; private set; }

    public bool HasDirective { get; private set; }

    public bool IsDocument { get; private set; }

    /// <summary>YAML allows a marker at the start of a line nowhere else, not even in a quoted text, so no parser is needed.</summary>
    public static List<YamlPart> Of(string text)
    {
        List<YamlPart> parts = [new(0, 0)];
        var lines = FrontMatterSplit.Lines(text);
        for (var index = 0; index < lines.Length; index++)
        {
            var last = parts[^1];
            if (last.IsClosed || (IsMarker(lines[index], "---") && (last.IsDocument || !last.HasDirective)))
            {
                parts.Add(new YamlPart(last.End, index) { End = last.End });
            }

            parts[^1].Take(lines[index]);
        }

        return parts.FindAll(part => part.End > part.Start);
    }

    private static bool IsMarker(string line, string marker) =>
        line.StartsWith(marker, StringComparison.Ordinal) && line.AsSpan(marker.Length) is [] or [' ' or '\t' or '\r' or '\n', ..];

    private void Take(string line)
    {
        var isDirective = !IsDocument && line[0] == '%';
        End += line.Length;
        IsOpened |= IsMarker(line, "---");
        IsClosed = IsMarker(line, "...");
        HasDirective |= isDirective;
        IsDocument |= !isDirective && !IsClosed && line.AsSpan().TrimStart(" \t\r\n") is not ([] or ['#', ..]);
    }
}
