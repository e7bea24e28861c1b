namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>A word of an expression, with its spelling and, for a literal, its value.</summary>
internal readonly record struct Lexeme(LexemeKind Kind, string Text, int Start, object? Value = null)
{
    public int End => Start + Text.Length;
}
