using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Data;
using MdTemplates.Text;

namespace MdTemplates.Typing;

/// <summary>A C# type as System.Text.Json sees it. Members are described when asked for, so types may be recursive.</summary>
internal sealed class ClrType : DataType
{
    private static readonly ConditionalWeakTable<JsonTypeInfo, ClrType> Known = [];
    private readonly ConcurrentDictionary<string, ClrType> described = [];
    private readonly Dictionary<string, JsonPropertyInfo> properties = [];
    private readonly bool isDuration;
    private ClrType? item;

    private ClrType(JsonTypeInfo info, JsonPropertyInfo? property)
    {
        (Info, Reader) = (info, LenientReading.Of(info));
        var underlying = Nullable.GetUnderlyingType(info.Type);
        var shape = underlying is not null && info.Options.TryGetTypeInfo(underlying, out var inner) ? inner : info;
        Shape = LenientReading.Of(shape);
        var derived = Shape.PolymorphismOptions?.DerivedTypes.Select(each => Shape.Options.GetTypeInfo(each.DerivedType)) ?? [];
        foreach (var member in derived.Prepend(Shape).SelectMany(each => each.Properties).Where(member => !member.IsExtensionData && (member.Get ?? (object?)member.Set) is not null))
        {
            properties.TryAdd(member.Name, member);
        }

        var isCustom = shape.Converter.GetType().Assembly != typeof(JsonSerializer).Assembly || info.Converter.GetType().Assembly != typeof(JsonSerializer).Assembly;
        Kind = shape.Type.IsEnum ? DataKind.Choice : isCustom ? DataKind.Any : KindOf(shape);
        isDuration = shape.Type == typeof(TimeSpan) && !isCustom;
        Choices = shape.Type.IsEnum ? [.. Enum.GetNames(shape.Type).Select(name => (name, JsonSerializer.SerializeToNode(Enum.Parse(shape.Type, name), info) ?? name))] : [];
        IsNullable = underlying is not null || (!info.Type.IsValueType && property is { IsGetNullable: true });
        IsReadOnly = property is { Set: null, AssociatedParameter: null } && !IsPopulated(property);
        IsStrict = true;
        Members = [.. properties.Keys];
        Required = [.. shape.Properties.Where(member => member.IsRequired).Select(member => member.Name)];
        RefusesNull = property is not null && !IsNullable && !IsReadOnly;
    }

    public JsonTypeInfo Info { get; }

    public override IReadOnlyList<string> Members { get; }

    public IReadOnlyList<string> Required { get; }

    /// <summary>It is a member that is declared not to be null. Of a list's items that is unknown.</summary>
    public bool RefusesNull { get; }

    /// <summary>An object that has no place for members other than its own.</summary>
    public bool IsClosed => Kind == DataKind.Object && Shape.Kind == JsonTypeInfoKind.Object && !Shape.Properties.Any(member => member.IsExtensionData);

    /// <summary>The member that names the derived type, if there is one.</summary>
    public string? Discriminator => Shape.PolymorphismOptions?.TypeDiscriminatorPropertyName;

    public override string Range => isDuration ? "a duration such as 2:30:00, or 2.00:00:00 for two days" : TypeMessages.RangeOf(Shape.Type, Kind);

    private JsonTypeInfo Reader { get; }

    private JsonTypeInfo Shape { get; }

    public override ClrType? this[PathStep step] => Shape.ElementType is { } element && Shape.Kind != JsonTypeInfoKind.Object && Kind is DataKind.List or DataKind.Object
        ? item ??= Of(Info.Options.GetTypeInfo(element))
        : step.Name is { } name && properties.TryGetValue(name, out var property) ? described.GetOrAdd(name, _ => Describe(property)) : null;

    /// <summary>Describes a type. Get the argument from <see cref="DataJson.InfoOf"/>.</summary>
    /// <summary>Null for a JSON node, which holds anything.</summary>
    public static ClrType? For(JsonTypeInfo? info) => info is null || info.Type.IsAssignableTo(typeof(JsonNode)) ? null : Of(info);

    public static ClrType Of(JsonTypeInfo info) => Known.GetValue(info, static key => new ClrType(key, null));

    public JsonPropertyInfo? Property(string name) => properties.GetValueOrDefault(name);

    /// <summary>The type of an instance, which may be derived from this one.</summary>
    public ClrType Actual(object instance) =>
        instance.GetType() != Info.Type && Shape.Kind is JsonTypeInfoKind.Object && Info.Options.TryGetTypeInfo(instance.GetType(), out var actual) ? Of(actual) : this;

    public JsonNode? Write(object? value) => DataJson.Write(value, Info);

    public object? Read(JsonNode? value) => value.Deserialize(Reader);

    /// <summary>Why the value cannot become an instance; null when it can.</summary>
    public string? Refusal(JsonNode? value)
    {
        try
        {
            var isInfinite = Read(value) is double.PositiveInfinity or double.NegativeInfinity or float.PositiveInfinity or float.NegativeInfinity;
            return isInfinite && value?.GetValueKind() == JsonValueKind.Number ? "It is too large." : null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Constructors, setters and converters refuse values with exceptions of their own choice.
            Cancellation.Check();
            return error.GetBaseException().Message;
        }
    }

    /// <summary>The value as it is written after it has become an instance.</summary>
    public bool TryStore(JsonNode? value, out JsonNode? stored)
    {
        try
        {
            stored = Write(Read(value));
            return true;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Cancellation.Check();
            stored = null;
            return false;
        }
    }

    /// <summary>A number alone would be read as days, which few people mean.</summary>
    public bool IsBareDuration(JsonNode value) => isDuration && !value.ToString().Contains(':');

    public override bool CanHold(JsonNode value) =>
        !IsBareDuration(value) && !(Kind == DataKind.Instant && DateText.IsFinerThanTicks(value.ToString())) && Refusal(value) is null;

    private static bool IsPopulated(JsonPropertyInfo property) => property.ObjectCreationHandling == JsonObjectCreationHandling.Populate;

    private static DataKind KindOf(JsonTypeInfo info) => (info.Kind, Type.GetTypeCode(info.Type)) switch
    {
        (JsonTypeInfoKind.Enumerable, _) => DataKind.List,
        (JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary, _) => DataKind.Object,
        (_, TypeCode.String or TypeCode.Char) => DataKind.Text,
        (_, TypeCode.Boolean) => DataKind.Boolean,
        (_, >= TypeCode.SByte and <= TypeCode.UInt64) => DataKind.Integer,
        (_, TypeCode.Single or TypeCode.Double or TypeCode.Decimal) => DataKind.Number,
        (_, TypeCode.DateTime) => DataKind.DateTime,
        _ when info.Type == typeof(DateTimeOffset) => DataKind.Instant,
        _ when info.Type == typeof(DateOnly) => DataKind.Date,
        _ when info.Type == typeof(TimeOnly) => DataKind.Time,
        _ when info.Type == typeof(Int128) || info.Type == typeof(UInt128) => DataKind.Integer,
        _ when info.Type == typeof(Half) => DataKind.Number,
        _ => DataKind.Any,
    };

    private ClrType Describe(JsonPropertyInfo property)
    {
        var options = Info.Options;
        if (property.CustomConverter is { } converter)
        {
            options = new JsonSerializerOptions(options);
            options.Converters.Insert(0, converter);
            options.TypeInfoResolver = JsonTypeInfoResolver.Combine(options.TypeInfoResolver, new ConverterResolver(property.PropertyType, converter));
            options.MakeReadOnly();
        }

        return new ClrType(options.GetTypeInfo(property.PropertyType), property);
    }

    // A generated context has no entry for a type that only a member's own converter handles.
    private sealed class ConverterResolver(Type handled, JsonConverter converter) : IJsonTypeInfoResolver
    {
        private const string Converted = "The options have a converter for the type, so its members are not looked at and no converter is made.";

        [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Converted)]
        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Converted)]
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options) =>
            type == handled && converter.CanConvert(type) ? JsonTypeInfo.CreateJsonTypeInfo(type, options) : null;
    }
}
