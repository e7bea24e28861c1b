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

    private readonly Dictionary<int, bool> blocks = [];
    private int? width;

    /// <summary>Whether the token is a line end that a space can replace. In a script without spaces, one would show.</summary>
    public bool IsWrap(int token) =>
        document.IsLineEnd(token) && !(Scripts.IsIdeograph(document[token - 1]) && Scripts.IsIdeograph(document[token + 1])) && !AreTypedAround(token);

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
        if (SiteSyntax.StartsStatement(document.Slice(text), startsBlock: true)
            || SiteSyntax.StartsStatement(document.Slice(text with { Start = lineEnd + 1 }), startsBlock: false))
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
        return wordEnd - wordStart < room;
    }
}
