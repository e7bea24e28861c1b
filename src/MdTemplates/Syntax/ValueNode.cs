namespace MdTemplates.Syntax;

/// <summary>A node that writes text which depends on the data, and so is escaped for its context.</summary>
internal abstract class ValueNode(SourceSpan span) : Node(span)
{
    /// <summary>What a plain text cannot hold without an escape.</summary>
    public const string MarkupCharacters = @"\`*_[]<>#|~&";

    /// <summary>The value is plain text rather than Markdown: <c>text(…)</c>.</summary>
    public bool IsPlain { get; init; }
}
