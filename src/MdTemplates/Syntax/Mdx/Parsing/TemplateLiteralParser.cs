using MdTemplates.Messages;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Parses a string in backticks.</summary>
internal static class TemplateLiteralParser
{
    /// <summary>The lexer stands after the opening backtick. Without <c>${…}</c> the result is an ordinary string.</summary>
    public static Term Parse(Lexer lexer, ExpressionParser expressions)
    {
        var (text, start) = (lexer.Source.Text, lexer.Position - 1);
        var parts = new MarkupParts(lexer.Position);
        while (true)
        {
            var at = lexer.Position;
            switch (text.AsSpan(at))
            {
                case []:
                    throw new MdxSyntaxException(SyntaxMessages.Unclosed("template literal", "`", lexer.Source.Span(start, start + 1)));
                case ['`', ..]:
                    lexer.Position++;
                    return expressions.Finish(Simplify(parts.Close(at)), start);
                case ['\\', ..]:
                    lexer.Position = lexer.ReadEscape(at, parts.Text);
                    break;
                case ['$', '{', ..]:
                    lexer.Position++;
                    if (expressions.ParseBraces() is { } term)
                    {
                        parts.Add(term, at, lexer.Position);
                    }

                    break;
                default:
                    parts.Text.Append(text[lexer.Position++]);
                    break;
            }
        }
    }

    private static Term Simplify(List<Term> parts) => parts switch
    {
        [] => new LiteralTerm(""),
        [TextTerm only] => new LiteralTerm(only.Text),
        _ => new MarkupTerm(parts, MarkupKind.Literal),
    };
}
