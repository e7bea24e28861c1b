namespace MdTemplates.Compilation;

/// <summary>Where a value stands in the template's Markdown, which decides how it is escaped and read back.</summary>
internal sealed record SlotContext(ContextKind Kind)
{
    public static readonly SlotContext Unseen = new(ContextKind.Unseen);

    /// <summary>What each further line of the value starts with.</summary>
    public string Prefix { get; init; } = "";

    /// <summary>The part of <see cref="Prefix"/> that stays in a code block's text.</summary>
    public string Indent { get; init; } = "";

    public bool InTable { get; init; }

    /// <summary>For front matter: it is TOML, and not YAML.</summary>
    public bool InToml { get; init; }

    /// <summary>For front matter: it is in a key.</summary>
    public bool InKey { get; init; }

    /// <summary>For a block: it may touch the marker of a container.</summary>
    public bool InContainer { get; init; }

    /// <summary>The value is all that its cell, heading, code span, address or scalar holds.</summary>
    public bool IsAlone { get; init; }

    /// <summary>Another value shares its block, so marks that the two leave unpaired could pair up.</summary>
    public bool HasNeighbours { get; init; }

    /// <summary>Nothing but markers or punctuation stands before it, so its first character can be taken for markup.</summary>
    public bool IsStartExposed { get; init; }

    /// <summary>Fixed text follows at once, so its last character can combine with that.</summary>
    public bool IsEndExposed { get; init; }

    /// <summary>For a cell: it starts or ends a row that has no pipe there.</summary>
    public bool IsAtOpenRowEdge { get; init; }

    /// <summary>For a block: blank lines, and no indented text, stand around it.</summary>
    public bool IsIsolated { get; init; }

    /// <summary>The mark around it: a fence's character, a title's quote, an address's angle bracket, or a scalar's style, where a space is plain.</summary>
    public char Delimiter { get; init; }

    /// <summary>How many of <see cref="Delimiter"/> the template has around a code span, a fence or a literal string of TOML.</summary>
    public int DelimiterLength { get; init; }

    /// <summary>The template's text around it; null in front matter and where it is unseen.</summary>
    public Frame? Frame { get; init; }

    /// <summary>For a value inside a line: the width of the line's markers, and its context should only those come before it.</summary>
    public (int Markers, SlotContext Context)? AtLineStart { get; init; }

    /// <summary>Whether its text is parsed as Markdown.</summary>
    public bool IsMarkdown => Kind is ContextKind.Block or ContextKind.Paragraph or ContextKind.Heading or ContextKind.Cell;
}
