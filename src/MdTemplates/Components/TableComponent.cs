using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary><c>&lt;Table rows={…} columns={[…]} /&gt;</c>: a header, and a loop with a row for each item.</summary>
internal static class TableComponent
{
    public const string Name = "Table";

    private const string NoItems = "_No items_";

    public static IReadOnlyList<Node> Expand(AttributeReader attributes)
    {
        var call = attributes.Call;
        foreach (var unknown in call.Attributes.Keys.Except(["rows", "columns"]))
        {
            attributes.Report(SyntaxMessages.UnknownAttribute(Name, unknown, "rows and columns", call.Span));
        }

        foreach (var (name, example) in new[] { ("rows", "rows={items}"), ("columns", AttributeReader.ColumnsExample) })
        {
            if (!attributes.Has(name))
            {
                attributes.Report(SyntaxMessages.MissingAttribute(Name, name, example, call.Span));
            }
        }

        return (attributes.Items("rows"), attributes.Columns()) is ({ } rows, { } columns) ? Build(rows, columns, call.Span) : [];
    }

    public static IReadOnlyList<Node> Build(ItemSource rows, IReadOnlyList<string> columns, SourceSpan span)
    {
        var header = $"| {string.Join(" | ", columns.Select(column => column.Replace("|", @"\|")))} |\n|{string.Concat(columns.Select(_ => "---|"))}\n";
        var cells = columns.SelectMany((column, index) => new Node[]
        {
            new TextNode(index == 0 ? "| " : " | ", span),
            new SlotNode(new PathExpression(rows.Item, [new PathStep(column)]), span),
        });
        var loop = new LoopNode(rows, [.. cells, new TextNode(" |", span)], new TextNode("\n", span), span);
        return [new ConditionNode([new Branch(new AnyItemsTest(rows), [new TextNode(header, span), loop]), new Branch(null, [new TextNode(NoItems, span)])], span)];
    }
}
