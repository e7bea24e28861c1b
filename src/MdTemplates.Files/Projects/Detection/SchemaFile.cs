namespace MdTemplates.Files.Projects.Detection;

/// <summary>A file that a built-in template documents.</summary>
/// <param name="Name">Its name in the project.</param>
/// <param name="Kind">The template's name, without the prefix.</param>
internal sealed record SchemaFile(string Name, string Kind)
{
    public string Template => Builtins.BuiltinTemplates.Prefix + Kind;
}
