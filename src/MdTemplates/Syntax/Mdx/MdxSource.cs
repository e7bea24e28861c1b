using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx;

/// <summary>A template's text, and the faults found in it so far.</summary>
internal sealed class MdxSource(string text)
{
    private readonly LineMap lines = new(text);

    public string Text { get; } = text;

    public List<Diagnostic> Diagnostics { get; } = [];

    public SourceSpan Span(int start, int end) => lines.Span(start, end);

    public SourceSpan Span(Term term) => lines.Span(term.Start, term.End);

    public string Spelling(Term term) => Text[term.Start..term.End];
}
