namespace MdTemplates.Tests.Binding.Patching;

/// <summary>The templates in templates/, each named by its path there.</summary>
internal static class ReadyTemplate
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "templates");

    public static IEnumerable<string> Names => Directory.GetFiles(Folder, "template.*", SearchOption.AllDirectories)
        .Select(file => Path.GetRelativePath(Folder, file)).Order(StringComparer.Ordinal);

    public static Page Load(string name) => new(Read(name), DataOf(name));

    public static string Read(string name) => File.ReadAllText(Path.Combine(Folder, name));

    public static string DataOf(string name) => Read(Path.Combine(Path.GetDirectoryName(name), "data.json"));
}
