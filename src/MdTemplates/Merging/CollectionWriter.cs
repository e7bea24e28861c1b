using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace MdTemplates.Merging;

/// <summary>Puts given items into a collection of any type.</summary>
internal static class CollectionWriter
{
    /// <summary>An action that makes <paramref name="values"/> the collection's content; null if it cannot be changed.</summary>
    /// <param name="collection">The collection to change.</param>
    /// <param name="model">One with the wanted content, from which a dictionary takes its keys.</param>
    /// <param name="values">The items, or a dictionary's values.</param>
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.PublicProperties, typeof(ICollection<>))]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Only ICollection<T> is sought, and the dependency above keeps it and its members.")]
    public static Action? Refill(object collection, object model, List<object?> values)
    {
        switch (collection)
        {
            case IDictionary { IsReadOnly: false } map when model is IDictionary wanted:
                var keys = wanted.Keys.Cast<object>().ToList();

                // A sorted dictionary has another order than the values.
                return wanted.GetType().Name.StartsWith("Sorted", StringComparison.Ordinal) || keys.Count != values.Count
                    ? null
                    : Filling(map.Clear, values.Count, index => map.Add(keys[index], values[index]));
            case IDictionary:
                return null;
            case Array array:
                return array.Length == values.Count ? Filling(() => { }, values.Count, index => array.SetValue(values[index], index)) : null;
        }

        var face = Array.Find(collection.GetType().GetInterfaces(), type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ICollection<>));
        if (face?.GetProperty(nameof(ICollection<>.IsReadOnly))!.GetValue(collection) is not false)
        {
            return null;
        }

        var (clear, add) = (face.GetMethod(nameof(ICollection<>.Clear))!, face.GetMethod(nameof(ICollection<>.Add))!);
        return Filling(() => clear.Invoke(collection, null), values.Count, index => add.Invoke(collection, [values[index]]));
    }

    /// <summary>An action that gives a collection, which <see cref="Refill"/> can change, its present <paramref name="values"/> again.</summary>
    public static Action Restorer(object collection, List<object?> values)
    {
        if (collection is not IDictionary map)
        {
            return Refill(collection, collection, values)!;
        }

        var keys = map.Keys.Cast<object>().ToList();
        return Filling(map.Clear, keys.Count, index => map.Add(keys[index], values[index]));
    }

    /// <summary>Swaps the items of a collection that nobody else has yet.</summary>
    public static bool TryFill(object fresh, List<object?> values)
    {
        var fill = Refill(fresh, fresh, values);
        fill?.Invoke();
        return fill is not null;
    }

    private static Action Filling(Action clear, int count, Action<int> add) => () =>
    {
        clear();
        for (var index = 0; index < count; index++)
        {
            add(index);
        }
    };
}
