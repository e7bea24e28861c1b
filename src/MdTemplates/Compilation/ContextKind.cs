namespace MdTemplates.Compilation;

/// <summary>The kind of place in which a value is written.</summary>
internal enum ContextKind
{
    /// <summary>It stands alone where a paragraph could, perhaps in a quote or an item, and may hold any blocks.</summary>
    Block,
    Paragraph,
    Heading,
    Cell,
    CodeSpan,
    CodeBlock,

    /// <summary>The info string of a fence.</summary>
    Info,
    Url,

    /// <summary>An address in angle brackets.</summary>
    AutoLink,
    Title,
    Html,
    FrontMatter,

    /// <summary>Markdown shows nothing of it, as with an item's number or a link definition.</summary>
    Unseen,
}
