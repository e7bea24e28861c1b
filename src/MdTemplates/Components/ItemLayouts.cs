using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>Writes items as the loop of a table, a list or cards.</summary>
internal sealed class ItemLayouts(ItemSource items, AttributeReader attributes, ICollection<OpenColumns> open)
{
    private const string NoItems = "_No items_";

    private readonly SourceSpan span = attributes.Call.Span;
    private readonly ItemLabel label = new(attributes, items.Item);
    private readonly string? empty = attributes.Empty();
    private bool hasOpenColumns;

    /// <summary>Fields that are not worth a column unless the template asks for them.</summary>
    public IReadOnlyCollection<string> LeftOut { get; init; } = [];

    public IReadOnlyList<Node> Table(bool mayBeBullets = false)
    {
        var settings = new ColumnSettings(attributes);
        string Header(IReadOnlyList<Column> columns) =>
            $"| {string.Join(" | ", columns.Select(column => WithEscapedPipes(settings.LabelOf(column))))} |\n|{string.Join('|', columns.Select(settings.RuleOf))}|";

        var first = settings.Given ?? [label.Fields[0]];
        var cells = settings.Given is not null ? Cells(first) : StandIn(new(items.Item, first[0].In(items.Item), found => Cells([.. found]), shown => ColumnFinder.InItems(shown, LeftOut))
        {
            FromDocument = document => ColumnFinder.InHeaders(document, settings),
            BulletField = mayBeBullets ? first[0] : null,
            Head = (text, columns, lineBreak) => columns is [{ IsBullets: true }]
                ? text.Replace($"{Header(first)}\n".Replace("\n", lineBreak), "")
                : text.Replace(Header(first).Replace("\n", lineBreak), Header(columns).Replace("\n", lineBreak)),
        });
        return OrEmpty([Text($"{Header(first)}\n"), Loop([Text("| "), .. cells, Text(" |")], "\n")], empty ?? NoItems);
    }

    public IReadOnlyList<Node> Cards()
    {
        var settings = new ColumnSettings(attributes);
        IEnumerable<Node> Fields(IReadOnlyList<Column> columns) => columns.SelectMany((column, index) =>
            new Node[] { Text($"{(index == 0 ? "" : "\n")}- **{settings.LabelOf(column)}:** "), Slot(column) });

        List<string> leftOut = [.. LeftOut, .. label.Fields.Select(field => field.Name)];
        var description = Column.OfKey("description").In(items.Item);
        var fields = settings.Given is { } given ? Fields(given) : StandIn(new(items.Item, description, Fields, shown => ColumnFinder.InItems(shown, leftOut))
        {
            FromDocument = document => ColumnFinder.InCards(document, settings),
        });
        return OrEmpty([Loop([Text("### "), .. label.Linked(label.Text()), Text("\n\n"), .. fields], "\n\n")], empty ?? NoItems);
    }

    /// <summary>Unless <paramref name="areObjects"/> or an attribute says so, only the data tells whether the items have fields.</summary>
    public IReadOnlyList<Node> List(bool isNumbered, Column? task, bool areObjects)
    {
        List<Node> body = isNumbered ? [new ComputedNode("index + 1", NumberOf, span), Text(". ")] : [Text("- ")];
        if (task is not null)
        {
            var isDone = new TruthyTest(task.In(items.Item), BlankIsFalse: true);
            body.AddRange([Text("["), new ConditionNode([new Branch(isDone, [Text("x")]), new Branch(null, [Text(" ")])], span), Text("] ")]);
        }

        var hasFields = areObjects || task is not null || label.IsLink || label.Given is not null;
        body.AddRange(hasFields ? label.Linked(label.Text()) : StandIn(new(items.Item, Column.Self.In(items.Item), _ => [label.Text()], LabelFieldsOf)));
        var loop = Loop(body, "\n");
        return empty is null ? [loop] : OrEmpty([loop], empty);
    }

    private static string WithEscapedPipes(string text) => text.StartsWith(@"\|", StringComparison.Ordinal)
        ? text[1..].Replace("|", @"\|")
        : text.Replace("|", @"\|");

    private string NumberOf(Scope scope) => (scope.Of(items.Item).Position + 1).ToString(CultureInfo.InvariantCulture);

    // A list that shows no items may still hide some, and a new item must be like them.
    private IReadOnlyList<Column> LabelFieldsOf(IReadOnlyList<Scope> shown)
    {
        var isFilteredByField = items.Filter is { } filter && Test.SubjectOf(filter) is { Steps.Count: > 0 };
        return shown.Any(item => item.Value is JsonObject) || (shown.Count == 0 && isFilteredByField) ? label.Fields : [];
    }

    private IEnumerable<Node> Cells(List<Column> columns)
    {
        var linked = label.Fields.Select(field => columns.FirstOrDefault(column => column.Name == field.Name)).OfType<Column>().FirstOrDefault(columns[0]);
        return columns.SelectMany(column => (column == linked ? label.Linked(Slot(column)) : [Slot(column)]).Prepend(Text(" | "))).Skip(1);
    }

    private IEnumerable<Node> StandIn(OpenColumns columns)
    {
        open.Add(columns);
        hasOpenColumns = true;
        return [new SlotNode(columns.StandIn, span)];
    }

    private IReadOnlyList<Node> OrEmpty(IReadOnlyList<Node> nodes, string text) =>
        [new ConditionNode([new Branch(new AnyItemsTest(items), nodes), new Branch(null, text.Length == 0 ? [] : [Text(text)])], span)];

    private LoopNode Loop(IEnumerable<Node> body, string separator)
    {
        var (nodes, key) = (NodeLists.Merge(body), attributes.Key());
        var shown = ListKeys.FieldsIn(nodes, items.Item).ToList();
        if (!hasOpenColumns && key?.All(shown.Contains) == false)
        {
            attributes.Reject("key", $"among the fields that it shows: {string.Join(", ", shown)}");
        }

        return new LoopNode(items with { Key = key }, nodes, Text(separator), span);
    }

    private SlotNode Slot(Column column) => new(column.In(items.Item), span);

    private TextNode Text(string text) => new(text, span);
}
