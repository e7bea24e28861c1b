namespace MdTemplates.Conventions;

/// <summary>A fenced or indented code block.</summary>
public sealed record CodeBlock
{
    internal CodeBlock(string? language, IReadOnlyDictionary<string, string?> attributes, string text, SourceSpan span) =>
        (Language, Attributes, Text, Span) = (language, attributes, text, span);

    /// <summary>The language as written, if one is named.</summary>
    public string? Language { get; }

    /// <summary>The attributes after the language, in braces or not. One without a value has null.</summary>
    public IReadOnlyDictionary<string, string?> Attributes { get; }

    /// <summary>The code, with LF line ends and no white space at its end.</summary>
    public string Text { get; }

    /// <summary>Where it is, with its fences.</summary>
    public SourceSpan Span { get; }
}
