using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary><c>&lt;Posts … /&gt;</c>: the list that has the component's name, filtered by its other attributes, as a table or a list.</summary>
internal static class EntityComponent
{
    private const string Formats = "\"table\" or \"list\"";

    private static readonly string[] Settings = ["items", "columns", "format", "linkPattern"];

    public static IReadOnlyList<Node> Expand(AttributeReader attributes)
    {
        var call = attributes.Call;
        var all = attributes.Items("items") ?? new ItemSource(new PathExpression(null, [new PathStep(FieldName(call.Name))]), new Variable("item"));
        var items = call.Attributes.Where(attribute => !Settings.Contains(attribute.Key))
            .Aggregate(all, (shown, attribute) => Filter(shown, attribute.Key, attribute.Value, attributes));

        switch (attributes.Has("format") ? attributes.Text("format", Formats) : "table")
        {
            case "list" when attributes.Has("columns"):
                attributes.Report(SyntaxMessages.AttributeOfOtherFormat(call.Name, "columns", "table", call.Span));
                return [];
            case "list":
                return EntityList.Build(items, attributes);
            case "table" when attributes.Has("linkPattern"):
                attributes.Report(SyntaxMessages.AttributeOfOtherFormat(call.Name, "linkPattern", "list", call.Span));
                return [];
            case "table" when !attributes.Has("columns"):
                attributes.Report(SyntaxMessages.EntityWithoutColumns(call.Name, AttributeReader.ColumnsExample, call.Span));
                return [];
            case "table":
                return attributes.Columns() is { } columns ? TableComponent.Build(items, columns, call.Span) : [];
            case null:
                return [];
            default:
                attributes.Reject("format", Formats);
                return [];
        }
    }

    /// <summary><c>BlogPosts</c> names <c>blogPosts</c>, and <c>FAQs</c> names <c>faqs</c>.</summary>
    private static string FieldName(string component) =>
        component.TrimEnd('s').All(char.IsUpper) ? component.ToLowerInvariant() : JsonNamingPolicy.CamelCase.ConvertName(component);

    private static ItemSource Filter(ItemSource items, string field, Expression wanted, AttributeReader attributes)
    {
        if (wanted is LiteralExpression { Value: JsonArray or JsonObject })
        {
            attributes.Reject(field, "a text, a number, true, false or null to filter by");
        }

        // A loop filters before it cuts its window, and here the window must come first.
        if (items is { Offset: > 0 } or { Limit: not null })
        {
            items = new ItemSource(attributes.Call.Attributes["items"], items.Item);
        }

        var path = new PathExpression(items.Item, [new PathStep(field)]);
        Test test = wanted is LiteralExpression literal
            ? new EqualsTest(path, literal.Value)
            : new ComputedTest($"{field}={{…}}", scope => new EqualsTest(path, wanted.Evaluate(scope)).Holds(scope));
        return items with { Filter = items.Filter is null ? test : new BothTest(items.Filter, test) };
    }
}
