namespace MdTemplates.Tests.Changes.Patching;

/// <summary>The templates in templates/, each named by its path there.</summary>
internal static class ReadyTemplate
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "templates");

    public static IEnumerable<string> Names => Directory.GetFiles(Folder, "template.*", SearchOption.AllDirectories)
        .Select(file => Path.GetRelativePath(Folder, file)).Order(StringComparer.Ordinal);

    public static Page Load(string name) =>
        new(File.ReadAllText(Path.Combine(Folder, name)), File.ReadAllText(Path.Combine(Folder, Path.GetDirectoryName(name), "data.json")));
}
