using System.Diagnostics.CodeAnalysis;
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
    /// <summary>What a trimmed application is told about each overload that reflects.</summary>
    public const string Reflects = "It finds the data's members by reflection. Pass a JsonTypeInfo, or data that is declared as JsonNode.";

    private const string Switched = "System.Text.Json reflects only under IsReflectionEnabledByDefault, which trimming turns off. "
        + "It then uses the options' own resolver, or throws.";

    private static JsonSerializerOptions? defaults;

    [RequiresUnreferencedCode(Reflects), RequiresDynamicCode(Reflects)]
    public static JsonTypeInfo InfoOf(Type type, JsonSerializerOptions? options = null)
    {
        options ??= LazyInitializer.EnsureInitialized(ref defaults, () => new JsonSerializerOptions(JsonSerializerDefaults.Web)
        {
            Converters = { new EnumNames() },
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            ReferenceHandler = ReferenceHandler.IgnoreCycles,
        });
        options.MakeReadOnly(populateMissingResolver: true);
        return options.GetTypeInfo(type);
    }

    /// <summary>The contract of the data's own type, or of <typeparamref name="T"/> if that declares its derived types. Null for a JSON node.</summary>
    [RequiresUnreferencedCode(Reflects), RequiresDynamicCode(Reflects)]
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
    public static JsonNode? ToNode(object? data, JsonTypeInfo? info, TemplateLimits? limits = null, JsonSerializerOptions? options = null)
    {
        if (data is string text && text.Trim() is ['{', .., '}'] or ['[', .., ']'])
        {
            throw TypeMessages.NotJson("it is a string of JSON text. Pass JsonNode.Parse(text)");
        }

        try
        {
            var node = data is null or JsonNode ? (JsonNode?)data : Write(data, InfoOfInstance(data, info, options));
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

    // A sync's base is declared as an object, so it may have another type than the data.
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Switched)]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Switched)]
    private static JsonTypeInfo InfoOfInstance(object data, JsonTypeInfo? info, JsonSerializerOptions? options) =>
        info?.Type.IsInstanceOfType(data) == true ? info : InfoOf(data.GetType(), info?.Options ?? options);

    private static JsonNode? Reparsed(JsonNode node, TemplateLimits limits)
    {
        var plain = JsonNode.Parse(node.ToJsonString(), documentOptions: new JsonDocumentOptions { MaxDepth = int.MaxValue });
        DataValidator.Check(plain, limits);
        return plain;
    }

    // A converter in the options would otherwise win over the one that an enum declares.
    [RequiresDynamicCode(Reflects)]
    private sealed class EnumNames : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum && !typeToConvert.IsDefined(typeof(JsonConverterAttribute));

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) => new JsonStringEnumConverter().CreateConverter(typeToConvert, options);
    }
}
