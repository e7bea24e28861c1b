namespace MdTemplates.Compilation;

/// <summary>One fixed token of the text inside a block.</summary>
internal sealed class TokenPart(char token, bool isLineEnd) : Part
{
    public char Token { get; } = token;

    /// <summary>A space that the template spells as a line end. It fits any space, and a line end best.</summary>
    public bool IsLineEnd { get; } = isLineEnd;
}
