using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Finds the expressions in front matter. Other braces are YAML's own, and stay text.</summary>
internal static class FrontMatterParser
{
    public static List<Term> Parse(MdxSource source)
    {
        var text = source.Text;
        var lexer = new Lexer(source);
        var expressions = new ExpressionParser(lexer);
        var parts = new MarkupParts(0);
        for (var at = 0; at < text.Length;)
        {
            lexer.Position = at;
            if (text[at] == '{' && TryParse(expressions, out var term))
            {
                if (term is not null)
                {
                    parts.Add(term, at, lexer.Position);
                }

                at = lexer.Position;
            }
            else
            {
                at += text.AsSpan(at) is ['\\', '{' or '}', ..] ? 1 : 0;
                parts.Text.Append(text[at++]);
            }
        }

        return parts.Close(text.Length);
    }

    private static bool TryParse(ExpressionParser expressions, out Term? term)
    {
        try
        {
            // A number is a pattern's {3}, and an object is another template language's {{name}}.
            term = expressions.ParseBraces();
            return term is not (LiteralTerm { Value: double } or ObjectTerm);
        }
        catch (MdxSyntaxException)
        {
            term = null;
            return false;
        }
    }
}
