using MdTemplates.Messages;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Parses the JavaScript subset by operator precedence.</summary>
internal sealed class ExpressionParser
{
    /// <summary>Far more than a person writes, and far less than a thread's stack holds.</summary>
    private const int MaxDepth = 128;

    private readonly Lexer lexer;
    private int depth;

    public ExpressionParser(Lexer lexer)
    {
        this.lexer = lexer;
        Markup = new MarkupParser(lexer, this);
    }

    public MarkupParser Markup { get; }

    /// <summary>Parses <c>{expression}</c> at the lexer's position. Braces that hold only a comment give null.</summary>
    public Term? ParseBraces()
    {
        var open = lexer.Position++;
        try
        {
            var isComment = lexer.Peek() is { Text: "}" } close && lexer.Source.Text.AsSpan(open, close.Start - open).Contains('/');
            var term = isComment ? null : ParseExpression();
            var found = lexer.Peek();
            var isLineOver = found.Kind == LexemeKind.End || lexer.Source.Text.AsSpan(lexer.Position, found.Start - lexer.Position).Contains('\n');
            return lexer.Accept("}") ? term : throw (isLineOver ? Unclosed() : lexer.Unexpected("'}'"));
        }
        catch (MdxSyntaxException) when (Recovery.IsLeftOpen(lexer.Source.Text, open))
        {
            throw Unclosed();
        }

        MdxSyntaxException Unclosed() => new(SyntaxMessages.UnclosedBrace(lexer.Source.Span(open, open + 1)));
    }

    /// <summary>Gives a term that has just been read its place and its height.</summary>
    public Term Finish(Term term, int start)
    {
        var height = 1 + term.Children.Select(child => child.Height).DefaultIfEmpty().Max();
        return height <= MaxDepth ? term with { Start = start, End = lexer.Position, Height = height } : throw TooDeep(start);
    }

    /// <summary>Every recursion of the grammar passes through here.</summary>
    public Term Nested(Func<Term> parse)
    {
        try
        {
            return ++depth <= MaxDepth ? parse() : throw TooDeep(lexer.Position);
        }
        finally
        {
            depth--;
        }
    }

    private static int Precedence(string symbol) => symbol switch
    {
        "??" or "||" => 1,
        "&&" => 2,
        "===" or "!==" or "==" or "!=" => 3,
        "<" or "<=" or ">" or ">=" => 4,
        "+" or "-" => 5,
        "*" or "/" or "%" => 6,
        "**" => 7,
        _ => 0,
    };

    private MdxSyntaxException TooDeep(int at) => new(SyntaxMessages.TooDeep(MaxDepth, lexer.Source.Span(at, at)));

    public Term ParseExpression() => Nested(() =>
    {
        var start = lexer.Peek().Start;
        var test = ParseBinary(above: 0);
        if (!lexer.Accept("?"))
        {
            return test;
        }

        var then = ParseExpression();
        lexer.Expect(":");
        return Finish(new ConditionalTerm(test, then, ParseExpression()), start);
    });

    private Term ParseBinary(int above)
    {
        var start = lexer.Peek().Start;
        var left = ParseUnary();
        while (Precedence(lexer.Peek().Text) is var precedence && precedence > above)
        {
            var symbol = lexer.Take().Text;
            var right = Nested(() => ParseBinary(symbol == "**" ? precedence - 1 : precedence));
            left = Finish(new BinaryTerm(symbol, left, right), start);
        }

        return left;
    }

    private Term ParseUnary()
    {
        if (lexer.Peek().Text is not ("!" or "-" or "+" or "typeof"))
        {
            return ParseChain();
        }

        var symbol = lexer.Take();
        var operand = Nested(ParseUnary);
        return Finish(symbol.Text == "-" && operand is LiteralTerm { Value: double number } ? new LiteralTerm(-number) : new UnaryTerm(symbol.Text, operand), symbol.Start);
    }

    private Term ParseChain()
    {
        var start = lexer.Peek().Start;
        var term = ParsePrimary();
        while (lexer.Peek().Text is "." or "?." or "[" or "(")
        {
            var hasDot = lexer.Accept(".");
            _ = hasDot || lexer.Accept("?.");
            if (!hasDot && lexer.Accept("("))
            {
                term = Finish(new CallTerm(term, ParseItems(")")), start);
            }
            else if (!hasDot && lexer.Accept("["))
            {
                var key = ParseExpression();
                lexer.Expect("]");
                term = Finish(new MemberTerm(term, key, IsIndexed: true), start);
            }
            else
            {
                var name = lexer.Peek().Kind == LexemeKind.Name ? lexer.Take() : throw lexer.Unexpected("a field's name");
                term = Finish(new MemberTerm(term, Finish(new LiteralTerm(name.Text), name.Start), IsIndexed: false), start);
            }
        }

        return term;
    }

    private Term ParsePrimary()
    {
        var first = lexer.Peek();
        if (first.Kind is LexemeKind.End or LexemeKind.Symbol && first.Text is not ("(" or "[" or "{" or "`" or "<"))
        {
            throw first.Text == "/"
                ? new MdxSyntaxException(SyntaxMessages.RegularExpression(lexer.Source.Span(first.Start, first.End)))
                : lexer.Unexpected("a value");
        }

        lexer.Take();
        return first.Text switch
        {
            "(" => ParseGroup(first.Start),
            "[" => Finish(new ListTerm(ParseItems("]")), first.Start),
            "{" => Finish(ParseObject(), first.Start),
            "`" => TemplateLiteralParser.Parse(lexer, this),
            "<" => Markup.ParseTag(first.Start),
            _ when first.Kind == LexemeKind.Literal => Finish(new LiteralTerm(first.Value), first.Start),
            _ => ParseName(first),
        };
    }

    private Term ParseName(Lexeme name)
    {
        // A reserved word on its own is a field's name: data has fields called 'new' and 'class'.
        var startsStatement = lexer.Peek().Kind == LexemeKind.Name || name.Text is "function" or "if" or "for" or "while" or "switch" && lexer.Peek().Text == "(";
        if (startsStatement && SyntaxMessages.Keyword(name.Text, lexer.Source.Span(name.Start, name.End)) is { } keyword)
        {
            throw new MdxSyntaxException(keyword);
        }

        var term = Finish(
            name.Text switch
            {
                "true" or "false" => new LiteralTerm(name.Text == "true"),
                "null" => new LiteralTerm(Value: null),
                "undefined" => new LiteralTerm(Undefined.Value),
                "NaN" => new LiteralTerm(double.NaN),
                "Infinity" => new LiteralTerm(double.PositiveInfinity),
                _ => new NameTerm(name.Text),
            },
            name.Start);
        return lexer.Accept("=>") ? ParseArrow([term], name.Start) : term;
    }

    private Term ParseGroup(int start)
    {
        var items = ParseItems(")");
        return lexer.Accept("=>") ? ParseArrow(items, start) : items is [var only] ? only : throw lexer.Unexpected("'=>' after a list of parameters");
    }

    private Term ParseArrow(List<Term> parameters, int start)
    {
        if (lexer.Peek() is not { Text: "{" } block)
        {
            return Finish(new ArrowTerm(parameters, ParseExpression()), start);
        }

        lexer.Take();
        if (!lexer.Accept("return"))
        {
            throw new MdxSyntaxException(SyntaxMessages.FunctionBlock(lexer.Source.Span(block.Start, block.End)));
        }

        var body = ParseExpression();
        lexer.Accept(";");
        lexer.Expect("}");
        return Finish(new ArrowTerm(parameters, body), start);
    }

    private List<Term> ParseItems(string closer) => ParseSeparated(closer, () =>
    {
        var start = lexer.Peek().Start;
        return closer == "]" && lexer.Peek().Text == "," ? Finish(new LiteralTerm(Undefined.Value), lexer.Position)
            : lexer.Accept("...") ? Finish(new SpreadTerm(ParseExpression()), start)
            : ParseExpression();
    });

    private ObjectTerm ParseObject() => new(ParseSeparated("}", () =>
    {
        var key = lexer.Peek().Kind is LexemeKind.Name or LexemeKind.Literal ? lexer.Take() : throw lexer.Unexpected("a field's name");
        var name = key.Value as string ?? key.Text;
        return lexer.Accept(":") ? (name, ParseExpression())
            : key.Kind == LexemeKind.Name ? (name, Finish(new NameTerm(name), key.Start))
            : throw lexer.Unexpected("':'");
    }));

    private List<T> ParseSeparated<T>(string closer, Func<T> parseItem)
    {
        List<T> items = [];
        while (!lexer.Accept(closer))
        {
            items.Add(parseItem());
            if (!lexer.Accept(",") && lexer.Peek().Text != closer)
            {
                throw lexer.Unexpected($"',' or '{closer}'");
            }
        }

        return items;
    }
}
