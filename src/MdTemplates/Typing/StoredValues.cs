using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>Makes an object from the data and writes it again, to find what the C# type takes but does not keep.</summary>
internal sealed class StoredValues
{
    private readonly List<Fault> faults = [];
    private readonly List<Type> owners = [];

    /// <summary>Finds nothing in data that the type refuses, which is for <see cref="ClrRules"/> to report.</summary>
    public static List<Fault> Check(JsonNode? data, ClrType type)
    {
        var check = new StoredValues();
        if (type.TryStore(data, out var stored))
        {
            check.Compare(data, stored, type, []);
        }

        // A setter may look at its object's other members.
        return check.faults.ConvertAll(fault => fault with { Scope = Math.Max(0, fault.Scope - 1) });
    }

    // A date, an enum or a GUID has several spellings, of which its own type writes one.
    private static bool IsSame(JsonNode value, JsonNode? stored, ClrType type) => type.Kind switch
    {
        DataKind.Text or DataKind.Number or DataKind.Integer => value.ToString() == stored?.ToString(),
        _ => !type.IsBareDuration(value) && type.TryStore(value, out var respelled) && JsonNode.DeepEquals(respelled, stored),
    };

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Only ISet<T> is sought, and naming it keeps it on the types that have it.")]
    private static bool IsSet(Type type) => type.GetInterfaces().Append(type).Any(face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(ISet<>));

    private void Compare(JsonNode? value, JsonNode? stored, ClrType type, PathStep[] steps)
    {
        if (value is null || type.IsReadOnly || JsonNode.DeepEquals(value, stored))
        {
            return;
        }

        switch (value, stored, type.Kind)
        {
            case (JsonObject members, JsonObject kept, DataKind.Object):
                owners.Add(type.Info.Type);
                CompareMembers(members, kept, type, steps);
                FindUnset(members, kept, type, steps);
                owners.RemoveAt(owners.Count - 1);
                break;
            case (JsonArray items, JsonArray kept, DataKind.List) when items.Count != kept.Count:
                faults.Add(TypeMessages.OtherCount(steps, items.Count, kept.Count));
                break;
            case (JsonArray items, JsonArray kept, DataKind.List):
                // A set has an order of its own, so each item is tried alone.
                var (element, isSet) = (type[new PathStep(0)]!, IsSet(type.Info.Type));
                foreach (var (step, item) in JsonSteps.Children(items))
                {
                    Compare(item, isSet && element.TryStore(item, out var alone) ? alone : kept[step.Index], element, [.. steps, step]);
                }

                break;
            case var _ when !IsSame(value, stored, type):
                faults.Add(TypeMessages.StoredOtherwise(steps, value, stored));
                break;
        }
    }

    private void CompareMembers(JsonObject members, JsonObject kept, ClrType type, PathStep[] steps)
    {
        foreach (var (step, value) in JsonSteps.Children(members))
        {
            if (type[step] is not { } member)
            {
                continue;
            }

            // A property may be left out when it is written, but a dictionary's key may not.
            if (kept.TryGetPropertyValue(step.Name!, out var stored))
            {
                Compare(value, stored, member, [.. steps, step]);
            }
            else if (type.Info.Kind == JsonTypeInfoKind.Dictionary)
            {
                faults.Add(TypeMessages.KeyNotKept([.. steps, step]));
            }
        }
    }

    // A reference back to an owner is for the caller or a change tracker to set.
    private void FindUnset(JsonObject members, JsonObject kept, ClrType type, PathStep[] steps) => faults.AddRange(type.Members
        .Where(name => !members.ContainsKey(name) && !type.Required.Contains(name))
        .Where(name => kept[name] is null && (kept.ContainsKey(name) || type.Info.Properties.Any(property => property.Name == name && property.Get is not null)))
        .Where(name => type[new PathStep(name)] is { RefusesNull: true, Info.Type: { IsValueType: false } declared } && !owners.Contains(declared))
        .Select(name => TypeMessages.Unset([.. steps, new PathStep(name)])));
}
