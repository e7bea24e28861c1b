namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>A comment that starts a section.</summary>
internal sealed record SectionTerm(string Name) : Term;
