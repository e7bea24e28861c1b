namespace MdTemplates.Files.Yaml;

/// <summary>A YAML text, seen as lines.</summary>
internal sealed class YamlSource(string text, string newLine)
{
    public string Text => text;

    /// <summary>The line end for new lines.</summary>
    public string NewLine => newLine;

    public int LineStart(int at) => text.AsSpan(0, at).LastIndexOfAny('\r', '\n') + 1;

    /// <summary>Where the line's text ends, before its line end.</summary>
    public int LineEnd(int at) => text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var length ? at + length : text.Length;

    public int Column(int at) => at - LineStart(at);

    /// <summary>A line end and the spaces up to a column.</summary>
    public string Break(int column) => newLine + new string(' ', column);

    /// <summary>The next character that is neither white space nor in a comment.</summary>
    public int SkipTrivia(int at)
    {
        while (at < text.Length && text[at] is ' ' or '\t' or '\r' or '\n' or '#')
        {
            at = text[at] == '#' ? LineEnd(at) : at + 1;
        }

        return at;
    }

    /// <summary>The next character that is not white space.</summary>
    public int SkipBlanks(int at) => text.Length - text.AsSpan(at).TrimStart(" \t\r\n").Length;

    /// <summary>The first of the comment lines that stand right above an entry, in its column.</summary>
    public int WithCommentsAbove(int start, int limit)
    {
        var column = Column(start);
        while (LineStart(start) is > 0 and var line && text.AsSpan(line..start).IsWhiteSpace())
        {
            var above = LineStart(line - (text.AsSpan(0, line).EndsWith("\r\n") ? 2 : 1));
            if (above < limit || SkipBlanks(above) != above + column || above + column >= line || text[above + column] != '#')
            {
                break;
            }

            start = above + column;
        }

        return start;
    }

    /// <summary>The end of the line, or of the comment lines right below it that are indented beyond a column.</summary>
    public int WithCommentsBelow(int end, int column)
    {
        end = LineEnd(end);
        while (SkipBlanks(end) is var next && next < text.Length && text[next] == '#' && Column(next) > column && LineStart(next) - end <= newLine.Length)
        {
            end = LineEnd(next);
        }

        return end;
    }
}
