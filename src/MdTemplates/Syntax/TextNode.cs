namespace MdTemplates.Syntax;

/// <summary>Fixed Markdown, written as it stands.</summary>
internal sealed class TextNode(string text, SourceSpan span) : Node(span)
{
    public string Text { get; } = text;
}
