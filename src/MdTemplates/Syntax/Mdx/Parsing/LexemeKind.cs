namespace MdTemplates.Syntax.Mdx.Parsing;

internal enum LexemeKind
{
    End,
    Name,
    Literal,
    Symbol,
}
