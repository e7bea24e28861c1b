namespace MdTemplates.Conventions;

/// <summary>What a <see cref="MarkdownBlock"/> is, and so what its text and children are.</summary>
public enum BlockKind
{
    /// <summary>A paragraph.</summary>
    Paragraph,

    /// <summary>A heading, which has a level.</summary>
    Heading,

    /// <summary>A list, whose children are items.</summary>
    List,

    /// <summary>An item. Its text is its first paragraph, and its children are the blocks after that.</summary>
    Item,

    /// <summary>A table, whose children are rows. The first is the header.</summary>
    Table,

    /// <summary>A row, whose children are cells.</summary>
    Row,

    /// <summary>A cell.</summary>
    Cell,

    /// <summary>A code block, whose text is the code.</summary>
    Code,

    /// <summary>A quote, whose children are any blocks.</summary>
    Quote,

    /// <summary>A term, whose children are paragraphs that each define it.</summary>
    DefinitionList,

    /// <summary>Front matter, whose text is YAML.</summary>
    FrontMatter,

    /// <summary>Raw HTML, or a comment.</summary>
    Html,

    /// <summary>A horizontal rule.</summary>
    Rule,

    /// <summary>A line such as <c>[label]: address</c>.</summary>
    LinkDefinition,
}
