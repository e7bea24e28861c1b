namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>A string, a number, a boolean, <c>null</c> or <c>undefined</c>.</summary>
internal sealed record LiteralTerm(object? Value) : Term;
