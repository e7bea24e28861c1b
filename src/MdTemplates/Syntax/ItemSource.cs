using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Syntax;

/// <summary>The items that a loop shows: those of a collection that pass a filter, sorted, cut to a window, perhaps backwards.</summary>
/// <param name="Collection">The list or object. Unless it is a <see cref="PathExpression"/>, it can neither gain nor lose items.</param>
/// <param name="Item">The loop's variable. An object's entry has the members <c>key</c> and <c>value</c>.</param>
internal sealed record ItemSource(Expression Collection, Variable Item)
{
    /// <summary>The template treats the collection as an object. Data that is at hand overrules this.</summary>
    public bool IsObject { get; init; }

    /// <summary>The fields that tell the items apart, if the template declares them.</summary>
    public IReadOnlyList<string>? Key { get; init; }

    public Test? Filter { get; init; }

    /// <summary>Sorts the items that pass the filter, given the loop's own scope. The page's order then says nothing about the data's.</summary>
    public Func<List<Scope>, Scope, List<Scope>>? Order { get; init; }

    /// <summary>How many items to pass over, after filtering.</summary>
    public int Offset { get; init; }

    public int? Limit { get; init; }

    /// <summary>The window is shown from its last item to its first.</summary>
    public bool IsReversed { get; init; }

    /// <summary>A scope for each shown item, in the order shown. Anything but a list or an object has no items.</summary>
    public List<Scope> Select(Scope scope)
    {
        var collection = Collection.Evaluate(scope);
        var (list, entries) = (collection as JsonArray, collection as JsonObject);
        var size = list?.Count ?? entries?.Count ?? 0;
        var (skipped, most) = Order is null ? (Offset, Limit ?? int.MaxValue) : (0, int.MaxValue);
        List<Scope> shown = new(Math.Clamp(most, 0, size));
        for (int index = 0, passed = 0; index < size && shown.Count < most; index++)
        {
            scope.Root.Budget?.Spend(1);
            var item = entries?.GetAt(index) is var (key, value)
                ? scope.With(Item, value, index, key, entries)
                : scope.With(Item, list![index], index, key: null, list);
            if ((item.Key is null || !Asides.IsName(item.Key)) && Filter?.Holds(item) != false && passed++ >= skipped)
            {
                shown.Add(item);
            }
        }

        if (Order is not null && shown.Count > 0)
        {
            shown = [.. Order(shown, scope).Skip(Offset).Take(Limit ?? int.MaxValue)];
        }

        if (IsReversed)
        {
            shown.Reverse();
        }

        for (var position = 0; position < shown.Count; position++)
        {
            (shown[position].Position, shown[position].Count) = (position, shown.Count);
        }

        return shown;
    }
}
