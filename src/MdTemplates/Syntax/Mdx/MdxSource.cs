using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx;

/// <summary>One file of a template, and the faults found so far in all of them.</summary>
internal sealed class MdxSource(SourceFile file, Composer composer, List<Diagnostic> diagnostics)
{
    private readonly LineMap lines = new(file.Text, file.Path);

    public SourceFile File => file;

    public Composer Composer => composer;

    public string Text => file.Text;

    public List<Diagnostic> Diagnostics => diagnostics;

    public MdxModule Module { get; } = new();

    /// <summary>For a partial, its use and those around that.</summary>
    public UseChain? Uses { get; init; }

    /// <summary>The start of the file, for a parser that must not read on.</summary>
    public MdxSource Before(int end) => new(file with { Text = Text[..end] }, composer, diagnostics);

    public SourceSpan Span(int start, int end) => lines.Span(start, end);

    public SourceSpan Span(Term term) => lines.Span(term.Start, term.End);

    public string Spelling(Term term) => Text[term.Start..term.End];
}
