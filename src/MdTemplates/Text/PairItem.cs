namespace MdTemplates.Text;

/// <summary>What <see cref="Pairing"/> knows of an item.</summary>
/// <param name="Content">All that it shows.</param>
/// <param name="Id">Its identifier, if it shows one.</param>
/// <param name="Kind">Only items of one kind are paired.</param>
internal readonly record struct PairItem(string Content, string? Id = null, char Kind = ' ')
{
    /// <summary>Ends each field in <see cref="Content"/>.</summary>
    public const char Separator = '\0';

    /// <summary>For an item of a list, its own fields in the order shown.</summary>
    public IReadOnlyList<(string Name, string Text)> Fields { get; init; } = [];

    /// <summary>All that the lists inside it show.</summary>
    public string Inner { get; init; } = "";

    /// <summary>A field's text; empty if the item does not show it.</summary>
    public string this[string name]
    {
        get
        {
            for (var i = 0; i < Fields.Count; i++)
            {
                if (Fields[i].Name == name)
                {
                    return Fields[i].Text;
                }
            }

            return "";
        }
    }

    /// <summary>The texts of some fields as one; empty if all are.</summary>
    public string TextOf(IReadOnlyList<string> names)
    {
        var item = this;
        return names is [var only] ? this[only] : string.Join(Separator, names.Select(name => item[name])).TrimEnd(Separator);
    }
}
