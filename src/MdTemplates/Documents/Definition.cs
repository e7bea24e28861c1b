namespace MdTemplates.Documents;

/// <summary>A link reference definition. It has no tokens: the links that use it carry its meaning.</summary>
/// <param name="Meaning">Its label, destination and title, for comparing.</param>
/// <param name="Start">Where it starts in the source.</param>
/// <param name="End">Where it ends in the source.</param>
internal sealed record Definition(string Meaning, int Start, int End)
{
    /// <summary>The source offset of each link that uses it.</summary>
    public List<int> Uses { get; } = [];
}
