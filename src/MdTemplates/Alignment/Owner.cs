using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>Who wrote, in the original, the counterpart of a block or token of the edited document.</summary>
/// <param name="Slot">The value; null for the template's own text.</param>
/// <param name="Basis">How the counterpart was found.</param>
internal readonly record struct Owner(Written? Slot, PairBasis Basis)
{
    /// <summary>It is recognisably the same text, not just text in the same place.</summary>
    public bool IsKnown => Basis > PairBasis.Position;
}
