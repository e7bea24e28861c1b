namespace MdTemplates.Matching;

/// <summary>What <see cref="Pairing"/> knows of an item.</summary>
/// <param name="Content">All that it shows.</param>
/// <param name="Id">Its identifier, if it shows one.</param>
/// <param name="Key">Its first field, which often names it.</param>
/// <param name="Kind">Only items of one kind are paired.</param>
internal readonly record struct PairItem(string Content, string? Id = null, string? Key = null, char Kind = ' ')
{
    /// <summary>Ends each field in <see cref="Content"/>.</summary>
    public const char Separator = '\0';
}
