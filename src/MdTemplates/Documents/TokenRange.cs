namespace MdTemplates.Documents;

/// <summary>A run of a document's tokens; the end is exclusive.</summary>
internal readonly record struct TokenRange(int Start, int End)
{
    public int Length => End - Start;

    public bool IsEmpty => End <= Start;

    public bool Contains(TokenRange other) => Start <= other.Start && other.End <= End;

    /// <summary>They overlap or meet.</summary>
    public bool Touches(TokenRange other) => Start <= other.End && other.Start <= End;
}
