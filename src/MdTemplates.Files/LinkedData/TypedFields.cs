using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Typing;

namespace MdTemplates.Files.LinkedData;

/// <summary>How a C# type maps to a document's fields.</summary>
internal static class TypedFields
{
    public const string Reflects = "It finds the type's members by reflection, unless the options have a generated context. Use the document's JSON instead.";

    private static JsonSerializerOptions? exactCase;

    [RequiresUnreferencedCode(Reflects), RequiresDynamicCode(Reflects)]
    public static JsonTypeInfo InfoOf(Type type, JsonSerializerOptions? options)
    {
        try
        {
            return DataJson.InfoOf(type, options);
        }
        catch (InvalidOperationException) when (options is null)
        {
            // The defaults ignore case, and so refuse a type with both "url" and "URL".
            exactCase ??= new(DataJson.InfoOf(typeof(object)).Options) { PropertyNameCaseInsensitive = false };
            return DataJson.InfoOf(type, exactCase);
        }
    }
}
