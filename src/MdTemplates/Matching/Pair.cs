namespace MdTemplates.Matching;

/// <summary>A new item's partner among the old ones.</summary>
/// <param name="Old">The partner's index, or -1.</param>
/// <param name="Basis">The kind of evidence.</param>
/// <param name="Similarity">For <see cref="PairBasis.Similar"/>, from 0 to 1.</param>
/// <param name="IsContested">Another pairing was about as good.</param>
internal readonly record struct Pair(int Old, PairBasis Basis, double Similarity = 0, bool IsContested = false)
{
    public static readonly Pair None = new(-1, PairBasis.None);

    /// <summary>The two have the same first field, and no other item has.</summary>
    public bool IsNamesake { get; init; }
}
