namespace MdTemplates;

/// <summary>A stretch of a template or a document.</summary>
/// <param name="Start">The offset of its first UTF-16 character, from 0.</param>
/// <param name="Length">Its length in UTF-16 characters; 0 marks a place where something is missing.</param>
/// <param name="Line">The line on which it starts, from 1.</param>
/// <param name="Column">The column in which it starts, from 1.</param>
public readonly record struct SourceSpan(int Start, int Length, int Line, int Column)
{
    /// <summary>The partial that the stretch is in; null for the template itself and for a document.</summary>
    internal string? File { get; init; }
}
