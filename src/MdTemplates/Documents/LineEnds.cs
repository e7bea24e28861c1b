namespace MdTemplates.Documents;

/// <summary>
/// Tells the line ends that a writer typed from those of an editor that fills lines. Both mean a space here, but a typed one
/// often means more where the text is shown, as after <c>[!NOTE]</c> or <c>:::tip</c>.
/// </summary>
internal sealed class LineEnds(Document document)
{
    // No editor wraps at fewer columns.
    private const int NarrowestWrap = 40;

    // A longer line was not filled.
    private const int WidestWrap = 120;
    private const int LongestImport = 200;

    private readonly Dictionary<int, bool> blocks = [];
    private int? width;

    /// <summary>Whether the token is a line end that a space can replace. In a script without spaces, one would show.</summary>
    public bool IsWrap(int token) => document.IsLineEnd(token) && !(IsIdeograph(document[token - 1]) && IsIdeograph(document[token + 1])) && !AreTypedAround(token);

    /// <summary>An editor fills all the lines of a paragraph or none, so one line that ends early speaks for the others.</summary>
    public bool AreTypedAround(int token)
    {
        var block = document.Ancestors(token).First();
        if (!blocks.TryGetValue(block, out var areTyped))
        {
            var text = document.Content(block);
            blocks[block] = areTyped = Enumerable.Range(text.Start, text.Length).Any(at => document.IsLineEnd(at) && EndsEarly(at, text));
        }

        return areTyped;
    }

    private static bool IsIdeograph(char c) => c is (>= '\u2E80' and <= '\u9FFF') or (>= '\uFF00' and <= '\uFF60');

    // Lines that are statements in other dialects of Markdown: boxes, formulas, tags, attribute lists, footnotes, definitions and imports.
    private bool IsMarker(int token) => document.Tokens.AsSpan(token) is var line
        && (line is [':', ':' or ' ', ..] or ['!', '!', '!', ..] or ['?', '?', '?', ..] or ['$', '$', ..] or ['{', '%' or '{' or ':', ..] or ['[', '!' or '^', ..]
            || (line is ['<', var name, ..] && char.IsAsciiLetterUpper(name))
            || (line.StartsWith("import ") && line[..Math.Min(line.Length, LongestImport)].ContainsAny('\'', '"') && Token.IsBlock(document[token - 1])));

    // An editor fills every paragraph to one width, so the longest line that it ended is no wider.
    private int Width()
    {
        var longest = NarrowestWrap;
        for (var token = document.Tokens.IndexOf(' '); token >= 0; token = document.Tokens.IndexOf(' ', token + 1))
        {
            if (document.IsLineEnd(token) && document.Ancestors(token).First() is var block && document[block] == Token.Paragraph)
            {
                var line = document.Source.AsSpan(document.LineStart(document.Start(token))..document.Start(token));
                longest = line.Length <= WidestWrap && !line.ContainsAny('[', '`', '<') ? Math.Max(longest, line.TrimEnd().LastIndexOf(' ')) : longest;
            }
        }

        return longest;
    }

    private bool EndsEarly(int lineEnd, TokenRange text)
    {
        if (IsMarker(text.Start) || IsMarker(lineEnd + 1))
        {
            return true;
        }

        var start = document.LineStart(document.Start(lineEnd));
        var room = (width ??= Width()) - (document.Start(lineEnd) - start);
        if (room <= 0)
        {
            return false;
        }

        // Some editors never break a link or a code span.
        var end = lineEnd + 1;
        while (end < text.End && document[end] != ' ')
        {
            end = document.Node(end).End;
        }

        var (wordStart, wordEnd) = document.SourceOf(new TokenRange(lineEnd + 1, end));
        var isMarker = lineEnd - text.Start < NarrowestWrap && document.Slice(text with { End = lineEnd }) is ['[' or ':' or '$' or '!' or '{', ..] line && !line.Contains(' ');
        return isMarker || wordEnd - wordStart < room;
    }
}
