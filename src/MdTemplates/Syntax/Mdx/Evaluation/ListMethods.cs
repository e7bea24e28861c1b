using System.Text.Json.Nodes;
using MdTemplates.Syntax.Mdx.Terms;
using static MdTemplates.Syntax.Mdx.Evaluation.JsValue;
using Callback = System.Func<object?[], object?>;
using Items = System.Collections.Generic.IReadOnlyList<object?>;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>The methods of a list. <c>sort</c> and <c>reverse</c> give a new list, so that the data stays as it is.</summary>
internal static class ListMethods
{
    public static IReadOnlyDictionary<string, Func<Items, object?[], object?>> All { get; } = new Dictionary<string, Func<Items, object?[], object?>>
    {
        ["at"] = (items, a) => Member(items, ToInteger(a.At(0)) is < 0 and var back ? back + items.Count : ToInteger(a.At(0))),
        ["concat"] = (items, a) => Flatten(a.Prepend(items), 1),
        ["every"] = (items, a) => Results(items, a).All(IsTruthy),
        ["filter"] = (items, a) => Matches(items, a).Select(index => items[index]).ToList(),
        ["find"] = (items, a) => Member(items, (double)Matches(items, a).FirstOrDefault(-1)),
        ["findIndex"] = (items, a) => (double)Matches(items, a).FirstOrDefault(-1),
        ["findLast"] = (items, a) => Member(items, (double)Matches(items, a).LastOrDefault(-1)),
        ["flat"] = (items, a) => Flatten(items, a.At(0) is Undefined ? 1 : ToInteger(a[0])),
        ["flatMap"] = (items, a) => Flatten(Results(items, a), 1),
        ["includes"] = (items, a) => items.Skip(ToPosition(a.At(1), items.Count, 0)).Contains(a.At(0)),
        ["indexOf"] = (items, a) => (double)Enumerable.Range(0, items.Count).Skip(ToPosition(a.At(1), items.Count, 0)).FirstOrDefault(index => JsOperators.AreSame(items[index], a.At(0)), -1),
        ["join"] = (items, a) => Limits.Join(a.At(0) is Undefined ? "," : ToText(a[0]), items.Select(ToContent)),
        ["map"] = (items, a) => Results(items, a).ToList(),
        ["reduce"] = Reduce,
        ["reverse"] = (items, _) => items.Reverse().ToList(),
        ["slice"] = (items, a) => items.Take(ToPosition(a.At(1), items.Count, items.Count)).Skip(ToPosition(a.At(0), items.Count, 0)).ToList(),
        ["some"] = (items, a) => Results(items, a).Any(IsTruthy),
        ["sort"] = Sort,
        ["toReversed"] = (items, _) => items.Reverse().ToList(),
        ["toSorted"] = Sort,
    };

    public static bool NeedsFunction(string method) =>
        method is "every" or "filter" or "find" or "findIndex" or "findLast" or "flatMap" or "map" or "reduce" or "some";

    public static bool TakesFunction(string method) => NeedsFunction(method) || method is "sort" or "toSorted";

    public static List<object?> Flatten(IEnumerable<object?> items, double depth)
    {
        List<object?> flat = [];
        foreach (var item in items)
        {
            flat.AddRange(depth > 0 && item is Items inner ? Flatten(inner, depth - 1) : [item]);
            Limits.Size(flat.Count);
        }

        return flat;
    }

    /// <summary>Sorts anything by the values that it has, as <c>sort</c> would sort those.</summary>
    public static List<T> SortBy<T>(IEnumerable<T> items, Func<T, object?> valueOf, Callback? compare) => MergeSort(
        [.. items.Select(item => (Item: item, Value: valueOf(item)))],
        (x, y) => compare is null ? string.CompareOrdinal(ToText(x.Value), ToText(y.Value)) < 0 : ToNumber(compare([x.Value, y.Value])) < 0)
        .ConvertAll(each => each.Item);

    /// <summary><c>Object.groupBy</c>. Groups are in the order of their first items.</summary>
    public static JsonObject Group(Items items, Callback keyOf) => new(
        items.Select((item, index) => (Key: ToText(keyOf([item, (double)index])), Item: item))
            .GroupBy(each => each.Key, each => each.Item)
            .Select(group => KeyValuePair.Create(group.Key, ToJson(group.ToList()))));

    private static IEnumerable<object?> Results(Items items, object?[] a) => items.Select((item, index) => Call(a, item, (double)index, items));

    private static IEnumerable<int> Matches(Items items, object?[] a) =>
        Results(items, a).Select((result, index) => IsTruthy(result) ? index : -1).Where(index => index >= 0);

    private static object? Call(object?[] a, params object?[] arguments) => ((Callback)a[0]!)(arguments);

    private static object? Reduce(Items items, object?[] a)
    {
        var (sum, first) = a.Length > 1 ? (a[1], 0) : (Member(items, 0d), 1);
        for (var index = first; index < items.Count; index++)
        {
            sum = Limits.Bounded(Call(a, sum, items[index], (double)index, items));
        }

        return sum;
    }

    private static List<object?> Sort(Items items, object?[] a) => SortBy(items, item => item, a.At(0) as Callback);

    /// <summary>.NET's sorts throw on a comparison that never says "equal", and <c>a &gt; b ? 1 : -1</c> is common.</summary>
    private static List<T> MergeSort<T>(List<T> items, Func<T, T, bool> precedes)
    {
        if (items.Count < 2)
        {
            return items;
        }

        var (left, right) = (MergeSort(items[..(items.Count / 2)], precedes), MergeSort(items[(items.Count / 2)..], precedes));
        for (int l = 0, r = 0; l + r < items.Count;)
        {
            items[l + r] = l == left.Count || (r < right.Count && precedes(right[r], left[l])) ? right[r++] : left[l++];
        }

        return items;
    }
}
