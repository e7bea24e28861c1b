using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Messages;

namespace MdTemplates.Typing;

/// <summary>Converts a caller's objects to the JSON nodes that the engine works on.</summary>
internal static class DataJson
{
    private const string NotFinite = "is NaN or infinite, which JSON cannot hold. Use null or a text";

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
            return Validated(node, limits ?? TemplateLimits.Default);
        }
        catch (ArgumentException error) when (error.Message.Contains(nameof(JsonNumberHandling), StringComparison.Ordinal))
        {
            throw TypeMessages.NotJson($"a member {NotFinite}", error);
        }
    }

    /// <summary>Its keys are told apart by case, as those of any other data are, whatever the options say about reading.</summary>
    public static JsonNode? Write(object? value, JsonTypeInfo info) =>
        JsonNode.Parse(JsonSerializer.SerializeToUtf8Bytes(value, info), documentOptions: new JsonDocumentOptions { MaxDepth = info.Options.MaxDepth });

    // A parsed object finds its duplicate keys only when it is first read.
    private static JsonNode? Validated(JsonNode? root, TemplateLimits limits)
    {
        Stack<(JsonNode? Node, int Depth)> waiting = new([(root, 1)]);
        for (var count = 1L; waiting.TryPop(out var next); count++)
        {
            var (node, depth) = next;
            if (count > limits.MaxDataValues)
            {
                throw LimitMessages.ManyValues(limits);
            }

            if (depth > limits.MaxDataDepth && node is JsonObject or JsonArray)
            {
                throw LimitMessages.DeepData(limits);
            }

            if (node is JsonValue value && !IsFinite(value))
            {
                throw TypeMessages.NotJson($"{node.GetPath()} {NotFinite}");
            }

            try
            {
                foreach (var (_, child) in JsonSteps.Children(node))
                {
                    waiting.Push((child, depth + 1));
                }
            }
            catch (ArgumentException error)
            {
                throw TypeMessages.NotJson($"the object at {node!.GetPath()} has a key twice. Remove or rename one of them", error);
            }
        }

        return root;
    }

    private static bool IsFinite(JsonValue value) =>
        value.TryGetValue(out JsonElement _) || (value.TryGetValue(out double wide) ? double.IsFinite(wide) : !value.TryGetValue(out float narrow) || float.IsFinite(narrow));

    // A converter in the options would otherwise win over the one that an enum declares.
    private sealed class EnumNames : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum && !typeToConvert.IsDefined(typeof(JsonConverterAttribute));

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) => new JsonStringEnumConverter().CreateConverter(typeToConvert, options);
    }
}
