using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace MdTemplates.Typing;

/// <summary>Converts a caller's objects to the JSON nodes that the engine works on.</summary>
internal static class DataJson
{
    private static readonly Lazy<JsonSerializerOptions> Defaults = new(() => new JsonSerializerOptions(JsonSerializerDefaults.Web)
    {
        Converters = { new EnumNames() },
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        ReferenceHandler = ReferenceHandler.IgnoreCycles,
    });

    public static JsonTypeInfo InfoOf(Type type, JsonSerializerOptions? options = null)
    {
        options ??= Defaults.Value;
        options.MakeReadOnly(populateMissingResolver: true);
        return options.GetTypeInfo(type);
    }

    /// <summary>The contract of the data's own type, or of <typeparamref name="T"/> if that declares its derived types. Null for a JSON node.</summary>
    public static JsonTypeInfo? InfoFor<T>(T? data, JsonSerializerOptions? options)
    {
        var type = data is null || typeof(T).IsDefined(typeof(JsonDerivedTypeAttribute), inherit: false) ? typeof(T) : data.GetType();
        return type == typeof(object) || type.IsAssignableTo(typeof(JsonNode)) ? null : InfoOf(type, options);
    }

    /// <summary>A node is returned as it is. <paramref name="info"/> need not be the data's own: its options then serve.</summary>
    public static JsonNode? ToNode(object? data, JsonTypeInfo? info) => data is null or JsonNode
        ? (JsonNode?)data
        : JsonSerializer.SerializeToNode(data, info?.Type.IsInstanceOfType(data) == true ? info : InfoOf(data.GetType(), info?.Options));

    // A converter in the options would otherwise win over the one that an enum declares.
    private sealed class EnumNames : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum && !typeToConvert.IsDefined(typeof(JsonConverterAttribute));

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) => new JsonStringEnumConverter().CreateConverter(typeToConvert, options);
    }
}
