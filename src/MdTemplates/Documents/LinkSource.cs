namespace MdTemplates.Documents;

/// <summary>A link whose spelling its tokens do not show: one that uses a definition, or one whose text is its own address.</summary>
/// <param name="Tokens">Its tokens. A link to its own text has only text tokens, as the bare address would.</param>
/// <param name="Start">Where it starts in the source.</param>
/// <param name="End">Where it ends in the source.</param>
internal sealed record LinkSource(TokenRange Tokens, int Start, int End)
{
    /// <summary>For a reference link: where its definition starts.</summary>
    public int? DefinitionStart { get; init; }

    /// <summary>For a reference link: where its text ends, and what follows the text in an inline link.</summary>
    public (int Start, string Text) InlineTail { get; init; }
}
