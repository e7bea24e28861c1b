namespace MdTemplates.Files.Projects;

/// <summary>What happened to a page as a whole, and so to its data.</summary>
internal enum PageEvent
{
    None,
    Created,
    Renamed,
    Deleted,
}
