using System.Text.Json;
using MdTemplates.Components;

namespace MdTemplates.Files.Views;

/// <summary>A type's name, <c>BlogPost</c>, and the fields that link to one or many of it: <c>blogPost</c> and <c>blogPosts</c>.</summary>
internal sealed record EntityType(string Name, string One, string Many)
{
    public static EntityType Of(string name)
    {
        var (singular, many) = EntityComponent.NamesOf(char.ToUpperInvariant(name[0]) + name[1..]);
        return new EntityType(singular, JsonNamingPolicy.CamelCase.ConvertName(singular), many);
    }

    public bool HasFolder(string folder) => new[] { One, Many }.Contains(folder.Replace("-", "").Replace("_", ""), StringComparer.OrdinalIgnoreCase);
}
