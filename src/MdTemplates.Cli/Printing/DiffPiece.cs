namespace MdTemplates.Cli.Printing;

/// <summary>A stretch of text before and after an edit; the two are equal where nothing changed.</summary>
internal readonly record struct DiffPiece(string Old, string New)
{
    public bool IsChanged => Old != New;
}
