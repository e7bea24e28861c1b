using MdTemplates.Documents;

namespace MdTemplates.Binding.Patching;

/// <summary>A stretch of an old value and what replaces it.</summary>
/// <param name="Start">Its start in the value.</param>
/// <param name="End">Its end in the value.</param>
/// <param name="Tokens">The edited document's tokens that take its place.</param>
/// <param name="Write">Gives the new text, with LF line ends.</param>
internal sealed record Splice(int Start, int End, TokenRange Tokens, Func<Pen, string> Write)
{
    /// <summary>It only drops something that editors tend to lose.</summary>
    public bool IsLoss { get; init; }

    /// <summary>It is a real edit that has a loss inside it, as a moved block may.</summary>
    public bool ContainsLoss { get; init; }

    /// <summary>The same edit without the lost blocks at its ends, if it has any.</summary>
    public Splice? Narrower { get; init; }

    /// <summary>How the new text should be spelled to look like the text that it replaces.</summary>
    public Spelling Style { get; init; }

    /// <summary>A splice whose text needs no spelling.</summary>
    public static Splice Of(int start, int end, string text) => new(start, end, default, _ => text);
}
