namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>Fixed text inside a <see cref="MarkupTerm"/>.</summary>
internal sealed record TextTerm(string Text) : Term;
