using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace MdTemplates.Typing;

/// <summary>
/// Makes objects from JSON without losing what was written from them, and without throwing for a missing member,
/// which <see cref="ClrRules"/> reports instead.
/// </summary>
internal static class LenientReading
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Lenient = [];

    /// <summary>A contract that was made by hand is not its options' own, and is used as it is.</summary>
    public static JsonTypeInfo Of(JsonTypeInfo info) => info.Options.IsReadOnly && info.Options.TryGetTypeInfo(info.Type, out var own) && own == info
        ? Lenient.GetValue(info.Options, Relax).GetTypeInfo(info.Type)
        : info;

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A getter that is kept keeps its field. One that is not found is not set.")]
    public static FieldInfo? BackingField(PropertyInfo property) =>
        property.DeclaringType!.GetField($"<{property.Name}>k__BackingField", BindingFlags.Instance | BindingFlags.NonPublic);

    private static JsonSerializerOptions Relax(JsonSerializerOptions options)
    {
        var lenient = new JsonSerializerOptions(options)
        {
            TypeInfoResolver = options.TypeInfoResolver!.WithAddedModifier(Relax),
            RespectNullableAnnotations = false,
            RespectRequiredConstructorParameters = false,
            AllowOutOfOrderMetadataProperties = true,
        };
        lenient.MakeReadOnly();
        return lenient;
    }

    // Entities often have a private setter for a key and none for a collection. Both are written, so both must be read.
    private static void Relax(JsonTypeInfo info)
    {
        foreach (var property in info.Properties)
        {
            property.IsRequired = false;
            if (property is { Get: not null, Set: null, AssociatedParameter: null, ObjectCreationHandling: null, AttributeProvider: PropertyInfo member })
            {
                property.Set = member.SetMethod is not null ? member.SetValue : BackingField(member) is { } field ? field.SetValue : null;
            }
        }
    }
}
