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
        if (data is JsonNode)
        {
            return null;
        }

        var type = data is null || typeof(T).IsDefined(typeof(JsonDerivedTypeAttribute), inherit: false) ? typeof(T) : data.GetType();
        return type == typeof(object) || type.IsAssignableTo(typeof(JsonNode)) ? null : InfoOf(type, options);
    }

    /// <summary>A node of plain JSON is returned as it is. <paramref name="info"/> need not be the data's own: its options then serve.</summary>
    /// <exception cref="ArgumentException">JSON cannot hold the data, or it is JSON text.</exception>
    /// <exception cref="TemplateException">The data is past a limit.</exception>
    public static JsonNode? ToNode(object? data, JsonTypeInfo? info, TemplateLimits? limits = null)
    {
        if (data is string text && text.Trim() is ['{', .., '}'] or ['[', .., ']'])
        {
            throw TypeMessages.NotJson("it is a string of JSON text. Pass JsonNode.Parse(text)");
        }

        try
        {
            var node = data is null or JsonNode ? (JsonNode?)data : Write(data, info?.Type.IsInstanceOfType(data) == true ? info : InfoOf(data.GetType(), info?.Options));
            limits ??= TemplateLimits.Default;
            return DataValidator.Check(node, limits) ? node : Reparsed(node!, limits);
        }
        catch (ArgumentException error) when (error.Message.Contains(nameof(JsonNumberHandling), StringComparison.Ordinal))
        {
            throw TypeMessages.NotJson($"a member {DataValidator.NotFinite}", error);
        }
    }

    /// <summary>Its keys are told apart by case, as those of any other data are, whatever the options say about reading.</summary>
    public static JsonNode? Write(object? value, JsonTypeInfo info) =>
        JsonNode.Parse(JsonSerializer.SerializeToUtf8Bytes(value, info), documentOptions: new JsonDocumentOptions { MaxDepth = info.Options.MaxDepth });

    private static JsonNode? Reparsed(JsonNode node, TemplateLimits limits)
    {
        var plain = JsonNode.Parse(node.ToJsonString(), documentOptions: new JsonDocumentOptions { MaxDepth = int.MaxValue });
        DataValidator.Check(plain, limits);
        return plain;
    }

    // A converter in the options would otherwise win over the one that an enum declares.
    private sealed class EnumNames : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum && !typeToConvert.IsDefined(typeof(JsonConverterAttribute));

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) => new JsonStringEnumConverter().CreateConverter(typeToConvert, options);
    }
}
