namespace MdTemplates.Files.Formats;

/// <summary>Where a Markdown file's front matter and body are.</summary>
/// <param name="Yaml">The lines between the dashes; empty when there is no front matter.</param>
/// <param name="BodyStart">After the closing dashes and the blank lines below them.</param>
internal readonly record struct FrontMatterSplit(Range Yaml, int BodyStart)
{
    public bool HasFrontMatter => Yaml.Start.Value > 0;

    public static FrontMatterSplit Of(string text, string name)
    {
        var lines = Lines(text);
        int Offset(int line) => lines.Take(line).Sum(each => each.Length);
        int FirstText(int from) => Array.FindIndex(lines, from, line => !string.IsNullOrWhiteSpace(line)) is >= 0 and var found ? found : lines.Length;

        var open = FirstText(0);
        if (open < lines.Length && lines[open].TrimEnd() == "+++" && lines.Skip(open + 1).Any(line => line.TrimEnd() == "+++"))
        {
            throw FileMessages.MalformedYaml(name, new SourceSpan(Offset(open), 3, open + 1, 1), "the front matter is TOML, between lines of +++. Write it as YAML, between lines of three dashes");
        }

        if (open == lines.Length || lines[open].TrimEnd() != "---")
        {
            return new FrontMatterSplit(0..0, Offset(open));
        }

        var close = Array.FindIndex(lines, open + 1, line => line.TrimEnd() is "---" or "...");
        return close < 0
            ? throw FileMessages.MalformedYaml(name, new SourceSpan(Offset(open), 3, open + 1, 1), "the front matter is never closed by a line of three dashes")
            : new FrontMatterSplit(Offset(open + 1)..Offset(close), Offset(FirstText(close + 1)));
    }

    /// <summary>The lines, each with its own line end.</summary>
    public static string[] Lines(string text)
    {
        List<string> lines = [];
        for (var start = 0; start < text.Length; start += lines[^1].Length)
        {
            var end = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length ? start + length : text.Length - 1;
            lines.Add(text[start..(end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1))]);
        }

        return [.. lines];
    }
}
