using Scriban.Syntax;
using ScriptSpan = Scriban.Parsing.SourceSpan;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Maps Scriban's positions, which count from the end of the template's own front matter, to the template's.</summary>
internal sealed class ScriptSource(string text, int codeStart, string? file = null)
{
    private readonly LineMap lines = new(text, file);

    /// <summary>The part of the template that Scriban parses.</summary>
    public string Code { get; } = text[codeStart..];

    public SourceSpan Span(int start, int end)
    {
        // Scriban marks the end of the input with a negative offset.
        start = start < 0 ? Code.Length : Math.Min(start, Code.Length);
        return lines.Span(codeStart + start, codeStart + Math.Clamp(end, start, Code.Length));
    }

    public SourceSpan Span(ScriptSpan span) => Span(span.Start.Offset, span.End.Offset + 1);

    public SourceSpan Span(ScriptNode node) => Span(node.Span);

    public string Spelling(ScriptNode node)
    {
        var span = Span(node);
        return text.Substring(span.Start, span.Length).TrimEnd(';', ' ', '\n');
    }
}
