using System.Collections;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>Finds the objects that come back from JSON as their declared type, which is not their own.</summary>
internal sealed class DerivedInstances
{
    private readonly HashSet<object> seen = new(ReferenceEqualityComparer.Instance);
    private readonly List<string> names = [];

    public static IEnumerable<string> In(object? data, ClrType type)
    {
        var search = new DerivedInstances();
        search.Visit(data, type);
        return search.names.Distinct();
    }

    private void Visit(object? value, ClrType? type)
    {
        if (value is null || type is not { Kind: DataKind.Object or DataKind.List, IsReadOnly: false } || !seen.Add(value))
        {
            return;
        }

        if (type.Info.Kind != JsonTypeInfoKind.Object)
        {
            foreach (var item in (value as IDictionary)?.Values ?? value as IEnumerable ?? Array.Empty<object>())
            {
                Visit(item, type[new PathStep(0)]);
            }

            return;
        }

        var isDeclared = type.Info.PolymorphismOptions?.DerivedTypes.Any(derived => derived.DerivedType == value.GetType() && derived.TypeDiscriminator is not null) == true;
        if (!isDeclared && !value.GetType().IsValueType && value.GetType() != type.Info.Type && type.Info.Type.IsInstanceOfType(value))
        {
            names.Add($"what {value.GetType().Name} adds to {type.Info.Type.Name}");
        }

        var actual = isDeclared ? type.Actual(value) : type;
        foreach (var property in actual.Info.Properties.Where(_ => actual.Info.Type.IsInstanceOfType(value)))
        {
            if (actual[new PathStep(property.Name)] is { Kind: DataKind.Object or DataKind.List } member)
            {
                Visit(property.Get?.Invoke(value), member);
            }
        }
    }
}
