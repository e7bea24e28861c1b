using MdTemplates.Documents;

namespace MdTemplates.Matching;

/// <summary>Finds where a value runs on into a line such as <c>**Owner:** Cy</c>, which is a field or an entry of its own.</summary>
internal static class LabelledLines
{
    private const int LongestPlainLabel = 30;

    /// <summary>The first token of each line in the value that has a label of the same form as the one that starts its paragraph.</summary>
    public static IEnumerable<int> In(Document document, TokenRange value)
    {
        var block = document.Ancestors(value.Start).First();
        if (document[block] != Token.Paragraph || value.Start == block + 1 || FormAt(document, block + 1) is not { } form)
        {
            return [];
        }

        bool StartsLine(int token) => document[token - 2] == Token.Break || (document.IsLineEnd(token - 1) && (form != ' ' || document.LineEnds.AreTypedAround(token)));
        return Enumerable.Range(value.Start, value.Length).Where(token => token > block + 2 && StartsLine(token) && FormAt(document, token) == form);
    }

    // The element that holds the label, a space for plain words, or null for no label.
    private static char? FormAt(Document document, int token)
    {
        // An emoji may lead it.
        var icon = token;
        while (char.IsSurrogate(document[icon]) || char.IsSymbol(document[icon]) || document[icon] is '\uFE0F' or '\u200D')
        {
            icon++;
        }

        token = icon > token && document[icon] == ' ' ? icon + 1 : token;
        if (document[token] is Token.Strong or Token.Emphasis or Token.CodeSpan or Token.Link)
        {
            var end = document.Node(token).End;
            return document[end - 2] is ':' or '：' || document.Tokens.AsSpan(end) is [':' or '：', ..] or [' ', '-' or '–' or '—', ' ', ..] ? document[token] : null;
        }

        var words = document.Tokens.AsSpan(token, Math.Min(LongestPlainLabel, document.Tokens.Length - token));
        return words.IndexOfAny(':', '：') is > 0 and var colon && words[colon..] is ['：', ..] or [':', ' ', ..] && !Token.HasStructure(words[..colon]) ? ' ' : null;
    }
}
