using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text.Json.Serialization.Metadata;

namespace MdTemplates.Typing;

/// <summary>Finds the members that an object loses on its way through JSON.</summary>
internal static class IgnoredMembers
{
    /// <summary>The names of such members, as <c>Type.Member</c>, in the type and in the types within it.</summary>
    public static List<string> Of(ClrType type)
    {
        List<string> names = [];
        Collect(type, [], names);
        return names;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "It names the members that are there. One that was trimmed has no value to lose.")]
    private static void Collect(ClrType? type, HashSet<Type> seen, List<string> names)
    {
        if (type is not { Kind: DataKind.Object or DataKind.List } || !seen.Add(type.Info.Type))
        {
            return;
        }

        if (type.Info.Kind == JsonTypeInfoKind.Object)
        {
            var carried = type.Info.Properties.Where(property => property.Get is not null && type[new(property.Name)] is not { IsReadOnly: true })
                .Select(property => (property.AttributeProvider as MemberInfo)?.Name).ToHashSet();
            names.AddRange(type.Info.Type.GetMembers(BindingFlags.Instance | BindingFlags.Public)
                .Where(member => HasState(member) && !carried.Contains(member.Name)).Select(member => $"{type.Info.Type.Name}.{member.Name}"));
        }

        Collect(type[new(0)], seen, names);
        foreach (var name in type.Members)
        {
            Collect(type[new(name)], seen, names);
        }
    }

    // A collection without a setter or a field of its own name is most likely a view of a private one.
    private static bool HasState(MemberInfo member) => member is FieldInfo
        || (member is PropertyInfo property && property.GetIndexParameters().Length == 0
            && (property.CanWrite || LenientReading.BackingField(property) is not null || (property.PropertyType != typeof(string) && property.PropertyType.IsAssignableTo(typeof(System.Collections.IEnumerable)))));
}
