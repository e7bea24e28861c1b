using MdTemplates.Messages;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Parses <c>&lt;Name a={x} b="text" c /&gt;</c>, or such a tag with children.</summary>
internal sealed class ComponentParser(Lexer lexer, ExpressionParser expressions)
{
    private readonly string text = lexer.Source.Text;
    private readonly int start = lexer.Position - 1;

    /// <summary>The lexer stands after the <c>&lt;</c>.</summary>
    public static ComponentTerm Parse(Lexer lexer, ExpressionParser expressions) => new ComponentParser(lexer, expressions).ParseTag();

    private ComponentTerm ParseTag()
    {
        var name = ReadName();
        var span = lexer.Source.Span(start, lexer.Position);
        if (name.Length == 0 || !char.IsUpper(name[0]))
        {
            lexer.Position = start;
            throw name.Length == 0 ? lexer.Unexpected("a value") : new MdxSyntaxException(SyntaxMessages.HtmlInExpression(name, span));
        }

        List<(string Name, Term Value)> attributes = [];
        while (SkipSpace() is not (['/', '>', ..] or ['>', ..]))
        {
            var at = lexer.Position;
            var attribute = ReadName() is { Length: > 0 } found ? found : throw Malformed(name);
            if (attributes.Exists(other => other.Name == attribute))
            {
                throw new MdxSyntaxException(SyntaxMessages.RepeatedAttribute(name, attribute, lexer.Source.Span(at, lexer.Position)));
            }

            attributes.Add((attribute, SkipSpace() is ['=', ..] ? ParseValue(name) : expressions.Finish(new LiteralTerm(true), at)));
        }

        var isClosed = text[lexer.Position] == '/';
        lexer.Position += isClosed ? "/>".Length : ">".Length;
        return new ComponentTerm(name, attributes) { Content = isClosed ? null : expressions.Markup.ParseChildren(name, span) };
    }

    private Term ParseValue(string name)
    {
        lexer.Position++;
        var rest = SkipSpace();
        var at = lexer.Position;
        if (rest is ['{', ..])
        {
            return expressions.ParseBraces() ?? throw Malformed(name);
        }

        // As in JSX, a backslash in a quoted attribute is itself.
        var length = rest is ['"' or '\'', ..] ? rest[1..].IndexOf(rest[0]) : -1;
        lexer.Position += length >= 0 ? length + 2 : throw Malformed(name);
        return expressions.Finish(new LiteralTerm(text.Substring(at + 1, length)), at);
    }

    private MdxSyntaxException Malformed(string name) => new(SyntaxMessages.MalformedTag(name, lexer.Source.Span(lexer.Position, lexer.Position)));

    private string ReadName()
    {
        var from = lexer.Position;
        while (lexer.Position < text.Length && (Lexer.IsNamePart(text[lexer.Position]) || text[lexer.Position] is '-' or '.' or ':' or '@'))
        {
            lexer.Position++;
        }

        return text[from..lexer.Position];
    }

    private ReadOnlySpan<char> SkipSpace()
    {
        var rest = text.AsSpan(lexer.Position).TrimStart();
        lexer.Position = text.Length - rest.Length;
        return rest;
    }
}
