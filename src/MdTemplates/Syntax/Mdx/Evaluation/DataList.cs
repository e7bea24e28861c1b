using System.Collections;
using System.Text.Json.Nodes;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>A list of the data as JavaScript values, without a copy. Two views of one list are equal.</summary>
internal sealed record DataList(JsonArray Items) : IReadOnlyList<object?>
{
    public int Count => Items.Count;

    public object? this[int index] => JsValue.From(Items[index]);

    public IEnumerator<object?> GetEnumerator() => Items.Select(JsValue.From).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
