using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Files.Formats;
using MdTemplates.Text;

namespace MdTemplates.Files.Toml;

/// <summary>Finds the pairs and headers that new data needs, and keeps each old one that still has a use.</summary>
internal sealed class TomlEditor(TomlSource source, TomlTree tree)
{
    private readonly TomlWriter writer = new(source, tree);
    private readonly Dictionary<TomlStatement, List<TextEdit>> edits = [];

    public string Edit(JsonObject after)
    {
        var parts = Members(tree.Root, tree.Data.AsObject(), after, new TomlScope("", ""), model: null);
        return new TomlLayout(source, tree, TextOf).Write(parts);
    }

    private static int[] Partners(JsonNode? before, JsonNode after)
    {
        var indexes = Enumerable.Range(0, JsonText.ValuesOf(after).Count());
        return before is null ? [.. indexes.Select(_ => -1)] : EntryMap.IsSame(before, after) ? [.. indexes] : EntryMap.Between(before, after);
    }

    private static bool AreTables(JsonNode? value) => value is JsonArray { Count: > 0 } items && items.All(item => item is JsonObject);

    private static bool CanHaveHeader(JsonNode? value) => value is JsonObject || AreTables(value);

    // Whether the old value's pairs and headers can hold the new one.
    private static bool CanStay(TomlNode node, JsonNode? after) => node.IsInline || (node.IsList ? AreTables(after) : after is JsonObject);

    private string TextOf(TomlPiece piece) => piece.Old is { } old
        ? TextEdit.Apply(source.Text, old.Lines.Start.Value, old.Lines.End.Value, edits.GetValueOrDefault(old) ?? [])
        : piece.Text;

    private void Replace(TomlStatement statement, Range place, string text)
    {
        edits.TryAdd(statement, []);
        edits[statement].Add(new TextEdit(place.Start.Value, place.End.Value, text));
    }

    // A new table has no node and nothing before, and may have a model: a table that is like it.
    private TomlParts Members(TomlNode? table, JsonObject? before, JsonObject after, TomlScope scope, TomlNode? model)
    {
        var partners = Partners(before, after);
        var olds = Array.ConvertAll(partners, old => old < 0 ? null : table!.Children[old]);
        var lastPair = Enumerable.Range(0, after.Count).LastOrDefault(at => olds[at]?.IsInline ?? !CanHaveHeader(after.GetAt(at).Value), -1);
        List<(int Old, TomlParts Parts)> entries = [];
        for (var index = 0; index < after.Count; index++)
        {
            var (name, value) = after.GetAt(index);
            if (olds[index] is { } old && CanStay(old, value))
            {
                entries.Add((partners[index], Kept(old, Renamed(old, name), before!.GetAt(partners[index]).Value!, value!, scope)));
                continue;
            }

            var neighbour = index > 0 && olds[index - 1] is { IsScalar: false } above && above.IsList == (value is JsonArray) ? above : null;
            var like = olds[index] ?? model?.Member(name) ?? (value is JsonValue ? null : neighbour);

            // A header above a pair would take that pair in.
            var prefersHeader = like is { IsScalar: false } ? like.HasHeaders : index > lastPair;
            var key = TomlText.Key(name);
            entries.Add((-1, prefersHeader && scope is { Header: not null, Dotted: "" } && CanHaveHeader(value)
                ? UnderHeaders(node: null, before: null, value!, scope.Enter(key, isDotted: false), like)
                : new TomlParts([new TomlPiece(null, writer.Pair(scope.Dotted + key, value!, like))], [])));
        }

        return TomlParts.Join(entries);
    }

    // The member's key as it is to be written.
    private string Renamed(TomlNode member, string name)
    {
        if (member.Name == name)
        {
            return source.Text[member.Mentions[0].Key];
        }

        var key = TomlText.Key(name);
        member.Mentions.ForEach(mention => Replace(mention.Statement, mention.Key, key));
        return key;
    }

    private TomlParts Kept(TomlNode node, string key, JsonNode before, JsonNode after, TomlScope scope)
    {
        if (node.IsInline)
        {
            Replace(node.Statement!, node.Start..node.End, Inline(node, before, after));
            return new TomlParts([new TomlPiece(node.Statement)], []);
        }

        if (node.HasHeaders)
        {
            return UnderHeaders(node, before, after, scope.Enter(key, isDotted: false), model: null);
        }

        return after.AsObject().Count == 0
            ? new TomlParts([new TomlPiece(null, writer.Pair(scope.Dotted + key, after, model: null))], [])
            : Members(node, before.AsObject(), after.AsObject(), scope.Enter(key, isDotted: true), model: null);
    }

    private TomlParts UnderHeaders(TomlNode? node, JsonNode? before, JsonNode after, TomlScope scope, TomlNode? model)
    {
        if (after is not JsonArray items)
        {
            return Table(node, before, after, scope, model, isItem: false);
        }

        var neighbour = (node ?? model) is { IsList: true } list ? list.Children.FirstOrDefault() : null;
        List<(int Old, TomlParts Parts)> entries = [];
        foreach (var (old, item) in Partners(before, after).Zip(items))
        {
            var kept = old < 0 ? null : node!.Children[old];
            entries.Add((old, Table(kept, old < 0 ? null : before![old], item!, scope, neighbour, isItem: true)));
            neighbour = kept ?? neighbour;
        }

        return TomlParts.Join(entries);
    }

    private TomlParts Table(TomlNode? node, JsonNode? before, JsonNode after, TomlScope scope, TomlNode? model, bool isItem)
    {
        var (pairs, headers) = Members(node, before?.AsObject(), after.AsObject(), scope, model);
        if (node?.Statement is null && !isItem && pairs.Count == 0 && headers.Count > 0)
        {
            return new TomlParts([], headers);
        }

        var name = scope.Header![..^1];
        var header = new TomlPiece(node?.Statement, isItem ? $"[[{name}]]" : $"[{name}]") { Pairs = pairs, Table = node ?? model };
        header.Place ??= headers.FirstOrDefault()?.Place;
        headers.ForEach(inner => inner.Place ??= header.Place);
        return new TomlParts([], [.. headers.Prepend(header).OrderBy(piece => piece.Place)]);
    }

    private string Inline(TomlNode node, JsonNode before, JsonNode after)
    {
        if (EntryMap.IsSame(before, after))
        {
            return source.Of(node);
        }

        if (node.Kind == TomlKind.String && JsonText.IsString(after, out var text))
        {
            return writer.Strings.Edit(source.Of(node), before.ToString(), text);
        }

        if ((before, after) is not ((JsonArray, JsonArray) or (JsonObject, JsonObject)))
        {
            return writer.Value(after, node);
        }

        if (node.Entries.Count == 0)
        {
            // An empty collection may hold a comment.
            var inside = source.Of(node)[1..^1];
            return writer.Value(after, model: null).Insert(1, inside.Contains('#') ? inside : "");
        }

        var entries = after is JsonArray items ? Items(node, before, items) : Pairs(node, before.AsObject(), after.AsObject());
        return new CommaGaps(source.Text, node.Start..node.End, node.Entries, lineComment: "#", writer.IsSpaced).Join(entries, source.LineEnd);
    }

    private List<(int Old, string Text)> Items(TomlNode array, JsonNode before, JsonArray after)
    {
        var neighbour = array.Children[0];
        List<(int Old, string Text)> entries = [];
        foreach (var (old, item) in Partners(before, after).Zip(after))
        {
            neighbour = old < 0 ? neighbour : array.Children[old];
            entries.Add((old, old < 0 ? writer.Value(item!, neighbour) : Inline(neighbour, before[old]!, item!)));
        }

        return entries;
    }

    private List<(int Old, string Text)> Pairs(TomlNode table, JsonObject before, JsonObject after)
    {
        var indexes = table.Pairs.Select((pair, index) => (pair, index)).ToDictionary();
        return Members(table, before, after, new TomlScope(null, ""), model: null).Pairs
            .ConvertAll(piece => (piece.Old is null ? -1 : indexes[piece.Old], TextOf(piece)));
    }
}
