namespace MdTemplates.Text;

/// <summary>A new item's partner among the old ones.</summary>
/// <param name="Old">The partner's index, or -1.</param>
/// <param name="Basis">The kind of evidence.</param>
/// <param name="Certainty">How far that can be trusted with data that the item does not show.</param>
/// <param name="Similarity">For <see cref="PairBasis.Similar"/>, from 0 to 1.</param>
internal readonly record struct Pair(int Old, PairBasis Basis, PairCertainty Certainty = PairCertainty.Recognised, double Similarity = 0)
{
    public static readonly Pair None = new(-1, PairBasis.None, PairCertainty.Guess);

    /// <summary>Another old item that it may as well be.</summary>
    public int? Rival { get; init; }
}
