using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using Tomlyn.Syntax;

namespace MdTemplates.Files.Toml;

/// <summary>Puts a file's statements together as the tables that they define, and refuses a key that is defined twice.</summary>
internal sealed class TomlTree
{
    private readonly TomlSource source;
    private readonly Dictionary<TomlNode, JsonNode> scalars = [];

    public TomlTree(TomlSource source)
    {
        this.source = source;
        var document = source.Parse();
        AddLines(Root, document.KeyValues, depth: 0);
        foreach (var table in document.Tables)
        {
            var keys = KeysOf(table.Name!);
            AddLines(AddTable(table, keys), table.Items, keys.Count);
        }

        Data = DataOf(Root);
    }

    public TomlNode Root { get; } = new(TomlKind.Table, 0, 0);

    public JsonNode Data { get; }

    /// <summary>The pairs and headers that have lines of their own, in the file's order.</summary>
    public List<TomlStatement> Statements { get; } = [];

    public List<TomlStatement> Headers { get; } = [];

    public IEnumerable<TomlNode> Scalars => scalars.Keys;

    /// <summary>Where the last statement's lines end.</summary>
    public int End => Statements is [.., var last] ? last.Lines.End.Value : 0;

    private static int EndOf(SyntaxNode node) => node.Span.End.Offset + 1;

    private static List<(string Name, Range Place)> KeysOf(KeySyntax key) =>
    [
        .. key.DotKeys.Select(part => part.Key!).Prepend(key.Key!)
            .Select(part => (part is StringValueSyntax quoted ? quoted.Value! : ((BareKeySyntax)part).Key!.Text!, part.Span.Offset..EndOf(part))),
    ];

    private JsonNode DataOf(TomlNode node) => node switch
    {
        { IsScalar: true } => scalars[node],
        { IsList: true } => new JsonArray([.. node.Children.Select(DataOf)]),
        _ => new JsonObject(node.Children.Select(member => KeyValuePair.Create(member.Name!, (JsonNode?)DataOf(member)))),
    };

    private TomlStatement AddStatement(int start, int end)
    {
        Statements.Add(TomlStatement.OnLines(source.Text, start, end, above: End));
        return Statements[^1];
    }

    private void AddLines(TomlNode table, SyntaxList<KeyValueSyntax> pairs, int depth)
    {
        foreach (var pair in pairs)
        {
            AddPair(table, pair, AddStatement(pair.Span.Offset, EndOf(pair.Value!)), depth);
        }
    }

    private TomlNode AddTable(TableSyntaxBase syntax, List<(string Name, Range Place)> keys)
    {
        var header = AddStatement(syntax.OpenBracket!.Span.Offset, EndOf(syntax.CloseBracket!));
        Headers.Add(header);
        CheckDepth(keys.Count, header.Start);
        var table = Root;
        foreach (var key in keys.SkipLast(1))
        {
            var outer = Mention(table, key, header, TomlKind.ImpliedTable);
            table = outer.IsInline ? throw Twice(key, outer) : outer.IsList ? outer.Children[^1] : outer;
        }

        var kind = syntax is TableArraySyntax ? TomlKind.TableArray : TomlKind.ImpliedTable;
        table = Mention(table, keys[^1], header, kind);
        if (table.Kind != kind)
        {
            throw Twice(keys[^1], table);
        }

        if (table.IsList)
        {
            table.Children.Add(new TomlNode(TomlKind.Table, header.Start, header.End));
            table = table.Children[^1];
        }

        (table.Kind, table.Statement) = (TomlKind.Table, header);
        return table;
    }

    private void AddPair(TomlNode table, KeyValueSyntax syntax, TomlStatement pair, int depth)
    {
        table.Pairs.Add(pair);
        var keys = KeysOf(syntax.Key!);
        CheckDepth(depth + keys.Count, pair.Start);
        foreach (var key in keys.SkipLast(1))
        {
            table = Mention(table, key, pair, TomlKind.DottedTable);
            table.Kind = table.Kind is TomlKind.DottedTable or TomlKind.ImpliedTable ? TomlKind.DottedTable : throw Twice(key, table);
        }

        if (table.Member(keys[^1].Name) is { } earlier)
        {
            throw Twice(keys[^1], earlier);
        }

        var value = table.Add(keys[^1].Name, Value(syntax.Value!, depth + keys.Count));
        value.Statement = pair;
        value.Mentions.Add((pair, keys[^1].Place));
    }

    private TomlNode Value(ValueSyntax syntax, int depth)
    {
        var node = new TomlNode(TomlScalar.KindOf(syntax), syntax.Span.Offset, EndOf(syntax));
        if (syntax is ArraySyntax array)
        {
            foreach (var item in array.Items)
            {
                node.Children.Add(Value(item.Value!, depth + 1));
                node.Entries.Add(new CommaEntry(node.Children[^1].Start, node.Children[^1].End, item.Comma?.Span.Offset));
            }
        }
        else if (syntax is InlineTableSyntax table)
        {
            foreach (var item in table.Items)
            {
                var pair = new TomlStatement(item.KeyValue!.Span.Offset, EndOf(item.KeyValue.Value!));
                AddPair(node, item.KeyValue, pair, depth);
                node.Entries.Add(new CommaEntry(pair.Start, pair.End, item.Comma?.Span.Offset));
            }
        }
        else
        {
            scalars[node] = TomlScalar.Read(syntax, source.Of(node))
                ?? throw source.Fault($"{source.Of(node)} is not a valid number, date or time. If it is a text, put it in quotes", node.Start);
        }

        return node;
    }

    // The table's member of that name, which is made if this is the first time that it is named.
    private static TomlNode Mention(TomlNode table, (string Name, Range Place) key, TomlStatement statement, TomlKind kind)
    {
        var member = table.Member(key.Name) ?? table.Add(key.Name, new TomlNode(kind, key.Place.Start.Value, key.Place.End.Value));
        member.Mentions.Add((statement, key.Place));
        return member;
    }

    private void CheckDepth(int depth, int offset)
    {
        if (depth > TomlSource.MaxDepth)
        {
            throw source.Fault($"it is nested more than {TomlSource.MaxDepth} levels deep", offset);
        }
    }

    private FileException Twice((string Name, Range Place) key, TomlNode earlier)
    {
        var line = source.PlaceAt(earlier.Statement?.Start ?? earlier.Start).Line;
        return source.Fault($"the key \"{key.Name}\" is already defined on line {line}. Remove or rename one of them", key.Place.Start.Value);
    }
}
