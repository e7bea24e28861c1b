namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>How a <see cref="MarkupTerm"/> was written.</summary>
internal enum MarkupKind
{
    /// <summary>A template literal, which is also a string that can be computed with.</summary>
    Literal,

    /// <summary>A fragment that starts right after its <c>&lt;&gt;</c>, or the template itself.</summary>
    Inline,

    /// <summary>A fragment that starts on a new line, and has lost its own indentation.</summary>
    Block,
}
