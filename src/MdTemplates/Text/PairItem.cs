namespace MdTemplates.Text;

/// <summary>What <see cref="Pairing"/> knows of an item.</summary>
/// <param name="Content">All that it shows.</param>
/// <param name="Id">Its identifier, if it shows one.</param>
/// <param name="Key">Its first field, which often names it.</param>
/// <param name="Kind">Only items of one kind are paired.</param>
internal readonly record struct PairItem(string Content, string? Id = null, string? Key = null, char Kind = ' ')
{
    /// <summary>Ends each field in <see cref="Content"/>.</summary>
    public const char Separator = '\0';

    /// <summary>Where <see cref="Key"/> is only a number, which may be a rank, those of its own fields that have letters.</summary>
    public string? Name { get; init; }

    /// <summary>Where it can hold lists, all that it shows outside them.</summary>
    public string? Own { get; init; }
}
