using MdTemplates.Documents;

namespace MdTemplates.Conventions;

/// <summary>A block of a document, or a part of one.</summary>
public sealed record MarkdownBlock
{
    /// <summary>Makes a block, to be written by <see cref="MarkdownReader.ToMarkdown(IEnumerable{MarkdownBlock}, int)"/>.</summary>
    public MarkdownBlock(BlockKind kind, string text = "") => (Kind, Text) = (kind, text);

    /// <summary>What it is.</summary>
    public BlockKind Kind { get; init; }

    /// <summary>Its own text, as Markdown without the block's markers.</summary>
    public string Text { get; init; }

    /// <summary>The blocks inside it.</summary>
    public IReadOnlyList<MarkdownBlock> Children { get; init => field = [.. value]; } = [];

    /// <summary>A heading's level, from 1 to 6.</summary>
    public int Level { get; init; }

    /// <summary>A numbered list's first number; null for bullets.</summary>
    public int? FirstNumber { get; init; }

    /// <summary>Whether an item's checkbox is ticked; null when it has none.</summary>
    public bool? IsChecked { get; init; }

    /// <summary>What follows a code block's opening fence, or a header cell's alignment: <c>left</c>, <c>center</c> or <c>right</c>.</summary>
    public string Info { get; init; } = "";

    /// <summary>Where it was read.</summary>
    public SourceSpan Span { get; internal init; }

    /// <summary>The meaning of <see cref="Text"/> in the document that it was read from.</summary>
    internal TokenRange Tokens { get; init; }

    /// <summary>A row whose last cells were not written, and are only padding.</summary>
    internal bool IsShort { get; init; }
}
