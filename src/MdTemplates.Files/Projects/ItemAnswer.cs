namespace MdTemplates.Files.Projects;

/// <summary>Says whether an item in question is the old one or a new one.</summary>
/// <param name="Document">The document or region, as reports name it.</param>
/// <param name="Path">The path of its held change.</param>
/// <param name="IsSame">Whether it is the old one.</param>
internal sealed record ItemAnswer(string Document, string Path, bool IsSame)
{
    public static string Spell(string document, string path) => $"{document}:{path}";
}
