namespace MdTemplates;

/// <summary>A stretch of a template or a document.</summary>
public readonly record struct SourceSpan
{
    internal SourceSpan(int start, int length, int line, int column) => (Start, Length, Line, Column) = (start, length, line, column);

    /// <summary>The offset of its first UTF-16 character, from 0.</summary>
    public int Start { get; internal init; }

    /// <summary>Its length in UTF-16 characters; 0 marks a place where something is missing.</summary>
    public int Length { get; internal init; }

    /// <summary>The line on which it starts, from 1.</summary>
    public int Line { get; internal init; }

    /// <summary>The column in which it starts, from 1.</summary>
    public int Column { get; }

    /// <summary>The place of what concerns a whole text.</summary>
    internal static SourceSpan Top => new(0, 0, 1, 1);

    /// <summary>The partial that the stretch is in; null for the template itself and for a document.</summary>
    internal string? File { get; init; }
}
