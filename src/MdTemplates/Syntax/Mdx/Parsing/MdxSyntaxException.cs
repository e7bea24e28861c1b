namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Unwinds the parser to the outermost brace or tag, where the fault is recorded and parsing goes on.</summary>
internal sealed class MdxSyntaxException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic { get; } = diagnostic;
}
