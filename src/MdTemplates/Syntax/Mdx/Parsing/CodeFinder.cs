namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>
/// Finds where code spans and fences end. Markdig cannot be asked: until the expressions are known,
/// a backtick may be JavaScript's and a line may be no Markdown at all.
/// </summary>
internal static class CodeFinder
{
    private const int MinimumFence = 3;
    private const int MaximumIndent = 3;

    /// <summary>The end of the fenced block that opens on the line at <paramref name="start"/>; null if none does.</summary>
    public static int? FenceEnd(string text, int start)
    {
        var fence = start + ContainerLength(text.AsSpan(start));
        var length = text.AsSpan(fence) is ['`' or '~', ..] ? RunLength(text, fence) : 0;
        if (length < MinimumFence || (text[fence] == '`' && Line(text, fence + length).Contains('`')))
        {
            return null;
        }

        var opening = text.AsSpan(start, fence - start);
        var isInItem = opening.ContainsAnyExcept(" \t>");
        for (var at = NextLine(text, fence); at < text.Length; at = NextLine(text, at))
        {
            var line = Line(text, at);
            var indent = line.Length - line.TrimStart(" \t>").Length;
            var quotes = line[..indent].Count('>');
            if (quotes < opening.Count('>') || (isInItem && indent < opening.Length && indent < line.Length))
            {
                return at - 1;
            }

            var run = indent < line.Length && line[indent] == text[fence] ? RunLength(text, at + indent) : 0;
            var rest = line[(indent + run)..].Trim();
            if (run >= length && quotes == opening.Count('>') && indent <= opening.Length + MaximumIndent && (rest.IsEmpty || rest.StartsWith("</>")))
            {
                return at + indent + run;
            }
        }

        return text.Length;
    }

    /// <summary>The end of the code span that opens at <paramref name="start"/>, or of the backticks there if nothing closes them.</summary>
    public static int SpanEnd(string text, int start)
    {
        var length = RunLength(text, start);
        for (var at = start + length; at < text.Length;)
        {
            var run = text[at] == '`' ? RunLength(text, at) : 0;
            if (run == length)
            {
                return at + run;
            }

            if (text[at] == '\n' && (StartsBlock(Line(text, at + 1)) || IsWholeBlock(Line(text, text.LastIndexOf('\n', start) + 1))))
            {
                break;
            }

            at += Math.Max(run, 1);
        }

        return start + length;
    }

    private static bool IsWholeBlock(ReadOnlySpan<char> line) => line.TrimStart(" \t>") is ['#', ' ' or '#', ..] or ['|', ..];

    private static bool StartsBlock(ReadOnlySpan<char> line) =>
        line.TrimStart(" \t>") is var content
        && (content is [] or ['`', '`', '`', ..] or ['~', '~', '~', ..] or ['<', '/', '>', ..] || IsWholeBlock(content) || LineText.MarkerLength(content) > 0);

    /// <summary>The length of the indentation, quote marks and list markers that start a line.</summary>
    private static int ContainerLength(ReadOnlySpan<char> line)
    {
        var rest = line.TrimStart(" \t>");
        while (LineText.MarkerLength(rest) is > 0 and var marker)
        {
            rest = rest[marker..].TrimStart(" \t>");
        }

        return line.Length - rest.Length;
    }

    private static int RunLength(string text, int start) =>
        text.AsSpan(start).IndexOfAnyExcept(text[start]) is >= 0 and var length ? length : text.Length - start;

    private static ReadOnlySpan<char> Line(string text, int start) => text.AsSpan(start, NextLine(text, start) - start).TrimEnd('\n');

    private static int NextLine(string text, int at) => text.IndexOf('\n', at) is >= 0 and var end ? end + 1 : text.Length;
}
