using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Typing;

namespace MdTemplates.Files.LinkedData;

/// <summary>How a C# type maps to a document's fields.</summary>
internal static class TypedFields
{
    private static readonly Lazy<JsonSerializerOptions> ExactCase = new(() => new(DataJson.InfoOf(typeof(object)).Options) { PropertyNameCaseInsensitive = false });

    public static JsonTypeInfo InfoOf(Type type, JsonSerializerOptions? options)
    {
        try
        {
            return DataJson.InfoOf(type, options);
        }
        catch (InvalidOperationException) when (options is null)
        {
            // The defaults ignore case, and so refuse a type with both "url" and "URL".
            return DataJson.InfoOf(type, ExactCase.Value);
        }
    }
}
