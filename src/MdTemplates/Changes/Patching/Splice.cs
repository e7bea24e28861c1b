using MdTemplates.Documents;

namespace MdTemplates.Changes.Patching;

/// <summary>A stretch of an old value and what replaces it.</summary>
/// <param name="Start">Its start in the value.</param>
/// <param name="End">Its end in the value.</param>
/// <param name="Tokens">The edited document's tokens that take its place.</param>
/// <param name="Spell">Writes them, given a way to spell tokens.</param>
internal sealed record Splice(int Start, int End, TokenRange Tokens, Func<Func<TokenRange, string>, string> Spell)
{
    /// <summary>It only drops something that editors tend to lose.</summary>
    public bool IsLoss { get; init; }

    /// <summary>How the new text should be spelled to look like the text that it replaces.</summary>
    public Spelling Style { get; init; }
}
