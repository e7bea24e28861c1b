using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using MdTemplates.Messages;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Reads lexemes on demand, because only the parser knows whether an expression or Markdown comes next.</summary>
internal sealed class Lexer(MdxSource source)
{
    private static readonly string[] LongSymbols = ["===", "!==", "...", "==", "!=", "<=", ">=", "&&", "||", "??", "?.", "=>", "**", "++", "--"];
    private static readonly Regex Number = new(@"\G([0-9]+(_[0-9]+)*(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?");
    private static readonly Regex CodeEscape = new(@"\G(x(?<code>[0-9a-fA-F]{2})|u(?<code>[0-9a-fA-F]{4})|u\{(?<code>(10|0?[0-9a-fA-F])?[0-9a-fA-F]{1,4})\})");

    private readonly string text = source.Text;
    private (int From, Lexeme Next) peeked = (-1, default);

    public MdxSource Source { get; } = source;

    /// <summary>The end of what has been read.</summary>
    public int Position { get; set; }

    public static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c is '_' or '$' || Accents.IsMark(c);

    public Lexeme Peek()
    {
        if (peeked.From != Position)
        {
            peeked = (Position, Read(SkipTrivia(Position)));
        }

        return peeked.Next;
    }

    public Lexeme Take()
    {
        var next = Peek();
        Position = next.End;
        return next;
    }

    public bool Accept(string spelling) => Peek().Text == spelling && Take().Kind != LexemeKind.End;

    public void Expect(string spelling)
    {
        if (!Accept(spelling))
        {
            throw Unexpected($"'{spelling}'");
        }
    }

    /// <summary>The fault for a next lexeme that is not what the grammar allows.</summary>
    public MdxSyntaxException Unexpected(string expected)
    {
        var found = Peek();
        var span = Source.Span(found.Start, found.End);
        return new(SyntaxMessages.OutsideSubset(found.Text, span) ?? SyntaxMessages.Unexpected(found.Text, expected, span));
    }

    /// <summary>Appends what the backslash at <paramref name="at"/> stands for, and gives the offset after the escape.</summary>
    public int ReadEscape(int at, StringBuilder value)
    {
        var letter = at + 1 < text.Length ? text[at + 1] : '\n';
        if (letter is 'x' or 'u')
        {
            var escape = CodeEscape.Match(text, at + 1);
            var code = escape.Success
                ? Convert.ToInt32(escape.Groups["code"].Value, 16)
                : throw new MdxSyntaxException(SyntaxMessages.BadEscape(letter, Source.Span(at, at + 2)));
            value.Append(code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32(code));
            return at + 1 + escape.Length;
        }

        if (letter != '\n')
        {
            value.Append("nrtbfv0".IndexOf(letter) is >= 0 and var index ? "\n\r\t\b\f\v\0"[index] : letter);
        }

        return Math.Min(at + 2, text.Length);
    }

    private int SkipTrivia(int at)
    {
        while (true)
        {
            switch (text.AsSpan(at))
            {
                case [var c, ..] when char.IsWhiteSpace(c):
                    at++;
                    break;
                case ['/', '/', ..]:
                    at = text.IndexOf('\n', at) is >= 0 and var lineEnd ? lineEnd : text.Length;
                    break;
                case ['/', '*', ..]:
                    at = text.IndexOf("*/", at + 2, StringComparison.Ordinal) is >= 0 and var end
                        ? end + 2
                        : throw new MdxSyntaxException(SyntaxMessages.Unclosed("comment", "*/", Source.Span(at, at + 2)));
                    break;
                default:
                    return at;
            }
        }
    }

    private Lexeme Read(int at)
    {
        if (at == text.Length)
        {
            return new Lexeme(LexemeKind.End, "", at);
        }

        if (text[at] is '\'' or '"')
        {
            return ReadString(at);
        }

        if (text[at] is '.' or (>= '0' and <= '9') && Number.Match(text, at) is { Success: true } number)
        {
            return new Lexeme(LexemeKind.Literal, number.Value, at, double.Parse(number.Value.Replace("_", ""), CultureInfo.InvariantCulture));
        }

        var end = at;
        while (end < text.Length && IsNamePart(text[end]))
        {
            end++;
        }

        return end > at ? new Lexeme(LexemeKind.Name, text[at..end], at) : new Lexeme(LexemeKind.Symbol, ReadSymbol(at), at);
    }

    private string ReadSymbol(int at) => text.AsSpan(at) is ['?', '.', >= '0' and <= '9', ..]
        ? "?"
        : Array.Find(LongSymbols, symbol => text.AsSpan(at).StartsWith(symbol)) ?? text.Substring(at, char.IsSurrogatePair(text, at) ? 2 : 1);

    private Lexeme ReadString(int start)
    {
        var value = new StringBuilder();
        for (var at = start + 1; at < text.Length && text[at] != '\n';)
        {
            if (text[at] == text[start])
            {
                return new Lexeme(LexemeKind.Literal, text[start..(at + 1)], start, value.ToString());
            }

            if (text[at] == '\\')
            {
                at = ReadEscape(at, value);
            }
            else
            {
                value.Append(text[at++]);
            }
        }

        throw new MdxSyntaxException(SyntaxMessages.UnclosedString(text[start], Source.Span(start, start + 1)));
    }
}
