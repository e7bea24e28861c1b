using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary><c>&lt;Table rows={…} /&gt;</c>: a header, and a loop with a row for each item.</summary>
internal static class TableComponent
{
    public const string Name = "Table";

    public static IReadOnlyList<Node> Expand(AttributeReader attributes, ICollection<OpenColumns> open)
    {
        attributes.AllowOnly(["rows", "columns", "labels", "align", "key", "limit", "empty", "link", "linkPattern"]);
        return attributes.RequiredItems("rows") is { } rows ? new ItemLayouts(attributes.Limited(rows), attributes, open).Table() : [];
    }
}
