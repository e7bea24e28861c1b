using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>One way to write out splices. The patcher tries several, from the tidiest to the most literal.</summary>
/// <param name="Speller">Spells the edited document's tokens.</param>
/// <param name="Style">The old value's habits; null to keep the document's own.</param>
internal sealed record Pen(Speller Speller, Spelling? Style)
{
    /// <summary>The tokens whose escapes stay.</summary>
    public HashSet<int> Escapes { get; init; } = [];

    /// <summary>The meanings of the definitions that the value holds; links to them stay references.</summary>
    public HashSet<string> Definitions { get; init; } = [];

    /// <summary>What an editor lost is left in the value.</summary>
    public bool SkipsLosses { get; init; }

    public string Spell(TokenRange tokens) => tokens.IsEmpty ? "" : Speller.Spell(tokens, Spelling.Unescaped | (Style ?? Spelling.AsWritten), Escapes, Definitions);

    public IEnumerable<TextEdit> Edits(IEnumerable<Splice> splices) => splices
        .Where(splice => !(SkipsLosses && splice.IsLoss))
        .Select(splice => SkipsLosses ? splice.Narrower ?? splice : splice)
        .Select(splice => new TextEdit(splice.Start, splice.End, splice.Write(this with { Style = Style | splice.Style })));
}
