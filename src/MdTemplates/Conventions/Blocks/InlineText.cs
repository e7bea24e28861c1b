using MdTemplates.Documents;

namespace MdTemplates.Conventions.Blocks;

/// <summary>Takes apart the text inside a block.</summary>
internal static class InlineText
{
    public static string Markdown(Document document, TokenRange range) => range.IsEmpty ? "" : SourceText.Of(document, range, Spelling.AsWritten).Trim();

    /// <summary>The lines as they were written, without their ends.</summary>
    public static List<TokenRange> Lines(Document document, TokenRange range)
    {
        List<TokenRange> lines = [];
        var start = range.Start;
        foreach (var token in SourceText.Prose(document, range).Where(token => document[token] == Token.Break || document.IsLineEnd(token)))
        {
            lines.Add(new TokenRange(start, token));
            start = document.Node(token).End;
        }

        lines.Add(range with { Start = start });
        return lines;
    }

    /// <summary>Without the spaces at its edges, and the ends there of elements that began before it.</summary>
    public static TokenRange Trim(Document document, TokenRange range)
    {
        bool IsLoose(int token) => document[token] == ' ' || (document[token] == Token.Close && document.Mate(token) < range.Start);

        var (start, end) = range;
        while (start < end && IsLoose(start))
        {
            start++;
        }

        while (start < end && IsLoose(end - 1))
        {
            end--;
        }

        return new TokenRange(start, end);
    }
}
