using MdTemplates.Documents;

namespace MdTemplates.Compilation;

/// <summary>A block of the template: its kind, and a pattern for what is in it.</summary>
internal sealed class BlockPart(char kind, Pattern content, string sample) : Part
{
    public char Kind { get; } = kind;

    public Pattern Content { get; } = content;

    /// <summary>Its first line as the template has it, with an ellipsis for each value; for messages.</summary>
    public string Sample { get; } = sample;

    /// <summary>See <see cref="Document.DetailOf"/>.</summary>
    public string Detail { get; init; } = "";

    /// <summary>It is written only when there is something in it, as a paragraph is.</summary>
    public bool IsOptional { get; init; }

    /// <summary>For a header or a row whose columns have fixed names, those names. Its cells are then matched by name.</summary>
    public IReadOnlyList<string>? Columns { get; init; }

    /// <summary>Whether a block that fits it is likely to be meant as it, rather than as part of a value.</summary>
    public bool IsDistinctive => Token.IsHeading(Kind) || Kind == Token.Header || Content.HasWords;

    /// <summary>The name by which a section or a field of front matter is found when it has moved.</summary>
    public string? Name => Token.IsHeading(Kind) ? Content.FixedTokens
        : Kind == Token.Field && Content.Parts is [BlockPart key, ..] ? key.Content.FixedTokens
        : null;
}
