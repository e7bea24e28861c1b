namespace MdTemplates.Tests;

/// <summary>The checkout that the tests were built from.</summary>
internal static class Repository
{
    private static readonly string Root = Find(AppContext.BaseDirectory);

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    private static string Find(string folder) => File.Exists(Path.Combine(folder, "MdTemplates.sln")) ? folder : Find(Directory.GetParent(folder.TrimEnd(Path.DirectorySeparatorChar)).FullName);
}
