namespace MdTemplates.Files.Toml;

/// <summary>A pair or a header of the new text: an old one, or else a new one's text.</summary>
internal sealed record TomlPiece(TomlStatement? Old, string Text = "")
{
    /// <summary>The offset in the old text by which it is sorted; null while a new or moved piece has no place yet.</summary>
    public int? Place { get; set; } = Old?.Start;

    /// <summary>For a header: the pairs under it.</summary>
    public List<TomlPiece> Pairs { get; init; } = [];

    /// <summary>For a header: the table that it had, or else the one that it is modelled on.</summary>
    public TomlNode? Table { get; init; }
}
