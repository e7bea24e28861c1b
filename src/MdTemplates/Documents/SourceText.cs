using System.Text;
using MdTemplates.Text;

namespace MdTemplates.Documents;

/// <summary>Copies a run of siblings out of a document, as Markdown that stands alone: no line prefixes, no outside definitions.</summary>
internal static class SourceText
{
    private const int LongestFormula = 500;

    /// <summary>
    /// The Markdown for the range, with LF line ends. Escapes at the tokens in <paramref name="keep"/> stay,
    /// and so do references to the definitions whose meanings are in <paramref name="definitions"/>.
    /// </summary>
    public static string Of(Document document, TokenRange range, Spelling spelling, ISet<int>? keep = null, ISet<string>? definitions = null)
    {
        var (start, end) = document.SourceOf(range);
        var isBlocks = range.IsEmpty || Token.IsBlock(document[range.Start]);
        var prefix = PrefixOf(document, range.Start);
        if (isBlocks && spelling.HasFlag(Spelling.WithDefinitions))
        {
            (start, end) = WithDefinitions(document, (start, end));
        }

        bool IsAtHand(int definition) => (definition >= start && definition < end) || definitions?.Contains(document.DefinitionAt(definition).Meaning) == true;

        List<TextEdit> edits = [.. LinkEdits(document, range, spelling, IsAtHand), .. TokenEdits(document, range, spelling, keep)];
        return WithoutPrefix(TextEdit.Apply(document.Source, start, end, edits).ReplaceLineEnds(), prefix);
    }

    /// <summary>The prefix that the lines at a token need, to stay in its quotes and items.</summary>
    public static string PrefixOf(Document document, int token)
    {
        var container = document.Ancestors(token).FirstOrDefault(block => document[block] == Token.Quote || Token.IsItem(document[block]), -1);
        if (container < 0)
        {
            return "";
        }

        var first = document[container + 1] == Token.Detail ? document.Node(container + 1).End : container + 1;
        return document[first] == Token.Close ? "" : document.PrefixAt(document.Start(first));
    }

    /// <summary>The tokens in the range that the source spells as an escape or an entity.</summary>
    public static IEnumerable<int> Escapes(Document document, TokenRange range) =>
        Prose(document, range).Where(token => !Token.IsStructure(document[token]) && IsEscape(document, token));

    /// <summary>Turns CRLF and CR into LF, and leaves Unicode's other line separators alone.</summary>
    public static string ReplaceLineEnds(this string text) => text.Contains('\r') ? text.Replace("\r\n", "\n").Replace('\r', '\n') : text;

    /// <summary>Whether two texts are equal but for their line ends, which are the file's: a text editor or git converts them all.</summary>
    public static bool AreSame(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        first.SequenceEqual(second)
            || ((first.Contains('\r') || second.Contains('\r')) && first.ToString().ReplaceLineEnds() == second.ToString().ReplaceLineEnds());

    // In a word that also has a plain backslash, such as a Windows path, the others are the writer's too and not an editor's.
    private static bool HasPlainBackslash(Document document, int token)
    {
        const int LongestWord = 260;
        bool IsInWord(int at) => Math.Abs(at - token) < LongestWord && document[at] != ' ' && !Token.IsStructure(document[at]);

        var start = token;
        while (IsInWord(start - 1))
        {
            start--;
        }

        return Enumerable.Range(start, 2 * LongestWord).TakeWhile(IsInWord).Any(at => document[at] == '\\' && document.End(at) - document.Start(at) == 1);
    }

    private static bool IsEscape(Document document, int token) =>
        document.End(token) - document.Start(token) > 1 && document.Source[document.Start(token)] is '\\' or '&' && document[token] != ' '
        && !HasPlainBackslash(document, token) && !IsForOtherReaders(document, token);

    // Editors escape a bracket only where it could make a link, and an at sign only in an address. Elsewhere these mark a formula, or stop a mention.
    private static bool IsForOtherReaders(Document document, int token)
    {
        var from = Math.Max(0, token - LongestFormula);
        return document.Source[document.Start(token)] == '\\' && document[token] switch
        {
            '"' => true,
            '(' or '@' => document[token - 1] == ' ' || Token.IsBlock(document[token - 1]),
            ')' => Enumerable.Range(from, token - from).Any(open => document[open] == '(' && IsForOtherReaders(document, open)),
            '{' or '}' or ',' or ';' or '!' or '|' or '%' or '#' => IsBetweenDollars(document, token),
            '\\' => !char.IsLetter(document[token + 1]) && IsBetweenDollars(document, token),
            _ => false,
        };
    }

    private static bool IsBetweenDollars(Document document, int token)
    {
        var text = document.Content(document.Ancestors(token).First());
        var before = document.Tokens.AsSpan(Math.Max(text.Start, token - LongestFormula)..token);
        return (before.Count('$') - before.Count("$$")) % 2 == 1 && document.Tokens.AsSpan(token..Math.Min(text.End, token + LongestFormula)).Contains('$');
    }

    /// <summary>The tokens outside code, HTML and addresses, whose spelling is their meaning.</summary>
    public static IEnumerable<int> Prose(Document document, TokenRange range)
    {
        for (var token = range.Start; token < range.End; token = Token.IsVerbatim(document[token]) ? document.Mate(token) + 1 : token + 1)
        {
            yield return token;
        }
    }

    private static IEnumerable<TextEdit> TokenEdits(Document document, TokenRange range, Spelling spelling, ISet<int>? keep)
    {
        var (asterisks, unescaped) = (spelling.HasFlag(Spelling.Asterisks), spelling.HasFlag(Spelling.Unescaped));
        var (unwrapped, unfilled) = (spelling.HasFlag(Spelling.Unwrapped), spelling.HasFlag(Spelling.Unfilled));
        foreach (var token in spelling is Spelling.AsWritten or Spelling.WithDefinitions ? [] : Prose(document, range))
        {
            var (kind, start, end) = (document[token], document.Start(token), document.End(token));
            if (kind is Token.Emphasis or Token.Strong && asterisks && document.Source[start] == '_')
            {
                var width = document.Source.AsSpan(start, Math.Min(2, document.Start(token + 1) - start)).Count('_');
                var close = document.Start(document.Mate(token));
                yield return new TextEdit(start, start + width, new string('*', width));
                yield return new TextEdit(close - width, close, new string('*', width));
            }
            else if (unwrapped ? document.IsLineEnd(token) : unfilled && document.LineEnds.IsWrap(token))
            {
                yield return new TextEdit(start, end, " ");
            }
            else if (unescaped && !Token.IsStructure(kind) && IsEscape(document, token) && keep?.Contains(token) != true)
            {
                // An entity may stand for two characters, the second of which has no source of its own.
                var length = token + 1 < range.End && !Token.IsStructure(document[token + 1]) && document.End(token + 1) == end ? 2 : 1;
                yield return new TextEdit(start, end, Token.Decode(document.Tokens.Substring(token, length)));
            }
        }
    }

    private static IEnumerable<TextEdit> LinkEdits(Document document, TokenRange range, Spelling spelling, Func<int, bool> isAtHand)
    {
        foreach (var link in document.Links(range).Where(link => range.Contains(link.Tokens)))
        {
            var isOwnText = !Token.IsOpen(document[link.Tokens.Start]);
            if (isOwnText && spelling.HasFlag(Spelling.BareLinks))
            {
                yield return new TextEdit(link.Start, link.End, Token.TextOf(document.Slice(link.Tokens)));
            }
            else if (link.DefinitionStart is { } definition && !isAtHand(definition))
            {
                yield return new TextEdit(link.InlineTail.Start, link.End, link.InlineTail.Text);
            }
        }
    }

    /// <summary>Widens the source of some blocks over the definitions that touch it, unless other text uses them.</summary>
    public static (int Start, int End) WithDefinitions(Document document, (int Start, int End) source)
    {
        var (start, end) = source;
        var definitions = document.Definitions;
        bool Joins(Definition definition, int from, int to) =>
            definition.Uses.All(use => use >= start && use < end) && from <= to && !document.Source.AsSpan(from..to).ContainsAnyExcept(" \t\r\n>");

        for (var i = Search.First(definitions.Count, d => definitions[d].Start >= end); i < definitions.Count && Joins(definitions[i], end, definitions[i].Start); i++)
        {
            (start, end) = (start == end ? definitions[i].Start : start, definitions[i].End);
        }

        for (var i = Search.First(definitions.Count, d => definitions[d].End > start) - 1; i >= 0 && Joins(definitions[i], definitions[i].End, start); i--)
        {
            start = definitions[i].Start;
        }

        return (start, end);
    }

    /// <summary>Editors vary the spaces in a prefix, and a lazy line has none, so each part of it is taken only if it is there.</summary>
    public static string WithoutPrefix(string text, string prefix)
    {
        if (prefix.Length == 0 || !text.Contains('\n'))
        {
            return text;
        }

        var lines = text.Split('\n');
        var result = new StringBuilder(lines[0]);
        foreach (var line in lines.Skip(1))
        {
            var at = 0;
            foreach (var expected in prefix)
            {
                var marker = line.AsSpan(at).IndexOfAnyExcept(' ');
                at += expected == '>'
                    ? (marker is >= 0 and <= 3 && line[at + marker] == '>' ? marker + 1 : 0)
                    : (at < line.Length && line[at] == expected ? 1 : 0);
            }

            result.Append('\n').Append(line.AsSpan(at));
        }

        return result.ToString();
    }
}
