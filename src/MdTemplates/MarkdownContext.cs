namespace MdTemplates;

/// <summary>The kind of place in which a slot stands, which decides what its value can hold.</summary>
public enum MarkdownContext
{
    /// <summary>It has no place of its own: a loop, a condition, or a value that Markdown does not show as text.</summary>
    None,

    /// <summary>Alone where a paragraph could stand; it may hold any blocks.</summary>
    Block,

    /// <summary>Inside a paragraph.</summary>
    Inline,

    /// <summary>Inside a heading.</summary>
    Heading,

    /// <summary>Inside a table's cell.</summary>
    TableCell,

    /// <summary>Between backticks.</summary>
    CodeSpan,

    /// <summary>Inside a code block.</summary>
    CodeBlock,

    /// <summary>After the opening fence of a code block.</summary>
    CodeLanguage,

    /// <summary>In the address of a link or an image.</summary>
    Url,

    /// <summary>In the title of a link or an image.</summary>
    LinkTitle,

    /// <summary>Inside HTML.</summary>
    Html,

    /// <summary>Inside the document's front matter.</summary>
    FrontMatter,
}
