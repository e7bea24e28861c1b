namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>A parameter of a function around it or, failing that, a field of the data.</summary>
internal sealed record NameTerm(string Name) : Term;
