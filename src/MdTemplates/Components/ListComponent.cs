using System.Text.Json;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary><c>&lt;List items={…} /&gt;</c>: a loop with a bullet, a number or a task for each item.</summary>
internal static class ListComponent
{
    public const string Name = "List";

    public static IReadOnlyList<Node> Expand(AttributeReader attributes, ICollection<OpenColumns> open)
    {
        attributes.AllowOnly(["items", "format", "ordered", "task", "label", "link", "linkPattern", "key", "limit", "empty"]);
        var format = attributes.Choice("format", ["bullets", "numbers", "tasks"]);
        var isOrdered = attributes.Constant<bool?>("ordered", "true or false", value => value.GetValueKind() switch
        {
            JsonValueKind.True => true,
            JsonValueKind.False => false,
            _ => null,
        });
        if ((format, isOrdered) is ("bullets", true) or ("numbers", false))
        {
            attributes.Report(ComponentMessages.Contradiction(Name, "format", "ordered", attributes.Call.Span));
        }

        var task = attributes.Field("task") ?? (format == "tasks" ? Column.OfKey("done") : null);
        return attributes.RequiredItems("items") is { } items
            ? new ItemLayouts(attributes.Limited(items), attributes, open).List(isOrdered ?? format == "numbers", task, areObjects: false)
            : [];
    }
}
