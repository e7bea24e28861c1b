using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Data;
using MdTemplates.Typing;

namespace MdTemplates.Merging;

/// <summary>Makes a sync's changes to an existing object. All are planned before any is made, so a refusal changes nothing.</summary>
internal sealed class ObjectUpdater
{
    private const string Stale = "it was changed after the sync. Sync again";
    private readonly UpdatePlan plan = new();
    private readonly Dictionary<object, List<object?>> listed = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, Dictionary<string, JsonNode>> changed = new(ReferenceEqualityComparer.Instance);
    private readonly Lineage lineage;
    private readonly Place root;

    private ObjectUpdater(Lineage lineage, Place root) => (this.lineage, this.root) = (lineage, root);

    /// <exception cref="InvalidOperationException">A change cannot be made.</exception>
    public static void Apply(object target, ClrType type, Merge merge)
    {
        var root = new Place(target, type, type.Write(target), merge.Lineage!.Current, "");
        var updater = new ObjectUpdater(merge.Lineage, root);
        if (!ReferenceEquals(updater.Update(root, merge.Data), target))
        {
            throw TypeMessages.CannotApply("", "it cannot be changed in place. Use the result's Data");
        }

        updater.RefuseShared(root);
        updater.plan.Run();
    }

    // Reflection could set more, but that would break what the type promises.
    private static bool IsSettable(JsonPropertyInfo property) => property.Set is not null && property.AttributeProvider switch
    {
        PropertyInfo member => member.SetMethod is { } setter && (setter.IsPublic || member.IsDefined(typeof(JsonIncludeAttribute)))
            && !setter.ReturnParameter.GetRequiredCustomModifiers().Any(modifier => modifier.Name == nameof(IsExternalInit)),
        _ => true,
    };

    private void NoteChanged(Place place, JsonNode after)
    {
        changed.TryAdd(place.Value!, []);
        changed[place.Value!][place.Path] = after;
    }

    // An instance that stands in several places may change only if it changes alike in all.
    private void RefuseShared(Place place)
    {
        if (place.Value is null || place.Now is null || place.Type is not { Kind: DataKind.Object or DataKind.List, IsReadOnly: false })
        {
            return;
        }

        if (changed.TryGetValue(place.Value, out var edits) && edits.First() is var first && !JsonNode.DeepEquals(edits.GetValueOrDefault(place.Path), first.Value))
        {
            throw TypeMessages.CannotApply(first.Key, $"it is the same instance as {place.Path}, which would change too. Give each its own, or use the result's Data");
        }

        foreach (var (step, _) in JsonSteps.Children(place.Now).Where(child => child.Value is JsonObject or JsonArray))
        {
            if (Child(place, step) is { } child)
            {
                RefuseShared(child);
            }
        }
    }

    // Returns what belongs in the place: the same instance, unless that has to be replaced.
    private object? Update(Place place, JsonNode? after)
    {
        if (JsonNode.DeepEquals(place.Before, after) || JsonNode.DeepEquals(place.Now, after))
        {
            return place.Value;
        }

        var isInPlace = place.Value is not (null or ValueType) && place.Type.Kind is DataKind.Object or DataKind.List && place.Before?.GetValueKind() == after?.GetValueKind();
        if (isInPlace && place.Type.Info.Kind == JsonTypeInfoKind.Object)
        {
            UpdateMembers(place, after!.AsObject());
            return place.Value;
        }

        if (!JsonNode.DeepEquals(place.Before, place.Now))
        {
            throw TypeMessages.CannotApply(place.Path, Stale);
        }

        if (isInPlace)
        {
            return UpdateEntries(place, after!);
        }

        return place.Value is ValueType && after is not null && IgnoredMembers.Of(place.Type) is [var lost, ..]
            ? throw TypeMessages.CannotApply(place.Path, $"it would have to be replaced, which loses {lost}")
            : Create(place.Type, after);
    }

    private void UpdateMembers(Place owner, JsonObject after)
    {
        var type = owner.Type.Actual(owner.Value!);
        foreach (var step in JsonSteps.Children(after).Concat(JsonSteps.Children(owner.Before)).Select(child => child.Step).Distinct())
        {
            if (JsonNode.DeepEquals(JsonSteps.Find(owner.Before, [step]), after[step.Name!]))
            {
                continue;
            }

            var place = Child(owner, step) ?? throw TypeMessages.CannotApply(step.AppendTo(owner.Path), "it is no property of the object");
            var (property, value) = (type.Property(step.Name!)!, Update(place, after[step.Name!]));
            if (!ReferenceEquals(value, place.Value))
            {
                var set = IsSettable(property)
                    ? property.Set!
                    : throw TypeMessages.CannotApply(place.Path, "it has no public setter, or only an init one. Give it one, or use the result's Data");
                plan.Add(place.Path, () => set(owner.Value!, value), () => set(owner.Value!, place.Value));
                NoteChanged(owner, after);
            }
        }
    }

    private object? UpdateEntries(Place owner, JsonNode after)
    {
        var entries = JsonSteps.Children(after).ToList();
        var values = entries.ConvertAll(entry => (lineage.OldPlace(after, entry.Step) is { } old ? Child(owner, old) : null) is { } place
            ? Update(place, entry.Value)
            : Arrive(after, entry.Step, owner.Type[entry.Step]!));
        var olds = Values(owner.Value!);
        var isSame = values.SequenceEqual(olds, ReferenceEqualityComparer.Instance) && entries.Select(entry => entry.Step).SequenceEqual(JsonSteps.Children(owner.Before).Select(entry => entry.Step));
        if (isSame)
        {
            return owner.Value;
        }

        var fresh = owner.Type.Read(after)!;
        if (CollectionWriter.Refill(owner.Value!, fresh, values) is { } refill)
        {
            plan.Add(owner.Path, refill, CollectionWriter.Restorer(owner.Value!, olds));
            NoteChanged(owner, after);
            return owner.Value;
        }

        // An array or a read-only collection is replaced by one with the same items.
        var keepsInstances = values.Exists(value => value is not (null or string or ValueType));
        return CollectionWriter.TryFill(fresh, values) || !keepsInstances
            ? fresh
            : throw TypeMessages.CannotApply(owner.Path, "the collection is immutable. Use a List, or the result's Data");
    }

    private object? Arrive(JsonNode collection, PathStep step, ClrType type)
    {
        var value = JsonSteps.Find(collection, [step]);
        return Moved(collection, step, type) is { } place ? Update(place, value) : Create(type, value);
    }

    // An item that came from another collection is the same instance here.
    private Place? Moved(JsonNode? collection, PathStep step, ClrType type)
    {
        if (lineage.Source(collection, step) is not JsonObject source)
        {
            return null;
        }

        var place = JsonSteps.To(source).Aggregate((Place?)root, (owner, next) => owner?.Value is null ? null : Child(owner, next));
        return place is null || !JsonNode.DeepEquals(place.Now, source)
            ? throw TypeMessages.CannotApply(JsonSteps.Spell(JsonSteps.To(source)), Stale)
            : type.Info.Type.IsInstanceOfType(place.Value) ? place : null;
    }

    private object? Create(ClrType type, JsonNode? value)
    {
        var fresh = type.Read(value);
        Graft(new Place(fresh, type, value, value, ""));
        return fresh;
    }

    // A new object may hold items that came from elsewhere, as a new column holds cards.
    private void Graft(Place fresh)
    {
        if (fresh.Value is null || fresh.Type.Kind is not (DataKind.Object or DataKind.List))
        {
            return;
        }

        var children = JsonSteps.Children(fresh.Now).Select(child => (child.Step, Place: Child(fresh, child.Step))).Where(child => child.Place is not null).ToList();
        var moved = children.ConvertAll(child => Moved(fresh.Now, child.Step, child.Place!.Type));
        children.Where((_, index) => moved[index] is null).ToList().ForEach(child => Graft(child.Place!));
        if (moved.Exists(place => place is not null)
            && !CollectionWriter.TryFill(fresh.Value, [.. children.Zip(moved, (child, old) => old is null ? child.Place!.Value : Update(old, child.Place!.Now))]))
        {
            throw TypeMessages.CannotApply(moved.First(place => place is not null)!.Path, "it moves to an immutable collection. Use a List, or the result's Data");
        }
    }

    private Place? Child(Place owner, PathStep step)
    {
        var type = owner.Type.Actual(owner.Value!);
        Place At(object? value) => new(value, type[step]!, JsonSteps.Find(owner.Now, [step]), JsonSteps.Find(owner.Before, [step]), step.AppendTo(owner.Path));
        if (type.Info.Kind is not (JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary))
        {
            return type.Property(step.Name ?? "")?.Get is { } get ? At(get(owner.Value!)) : null;
        }

        var (values, index) = (Values(owner.Value!), owner.Now is JsonObject members ? members.IndexOf(step.Name ?? "") : step.Index);
        return index >= 0 && index < values.Count ? At(values[index]) : null;
    }

    // Listed once, so that a boxed item is the same object each time.
    private List<object?> Values(object collection) => listed.TryGetValue(collection, out var values)
        ? values
        : listed[collection] = [.. collection is IDictionary map ? map.Values.Cast<object?>() : ((IEnumerable)collection).Cast<object?>()];

    /// <summary>A value of the target, with its JSON as it is now and as it was at the sync.</summary>
    private sealed record Place(object? Value, ClrType Type, JsonNode? Now, JsonNode? Before, string Path);
}
