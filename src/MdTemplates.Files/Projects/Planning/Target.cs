namespace MdTemplates.Files.Projects.Planning;

/// <summary>A document or region that the project asks for, and the data that it shows.</summary>
/// <param name="Mapping">The entry that asks for it.</param>
/// <param name="Source">The data file.</param>
/// <param name="Item">The id of its item in that file, if it shows one.</param>
/// <param name="Document">The document's file.</param>
/// <param name="Region">Its region in that file, if it is one.</param>
internal sealed record Target(Mapping Mapping, string Source, string? Item, string Document, string? Region)
{
    public string Name => Join(Document, Region);

    public string Origin => Join(Source, Item);

    public static string Join(string file, string? part) => part is null ? file : $"{file}#{part}";
}
