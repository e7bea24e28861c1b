using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Storage;
using MdTemplates.Messages;

namespace MdTemplates.Files.Toml;

/// <summary>A TOML file, or the front matter between lines of plus signs.</summary>
internal sealed class TomlDataText : DataText
{
    private readonly bool lacksLastLineEnd;
    private readonly TomlSource source;
    private readonly TomlTree tree;

    public TomlDataText(string text, string name, int linesAbove = 0, string? lineEnd = null)
    {
        lineEnd = (lineEnd ?? TextFile.LineEndOf(text)) == "\r\n" ? "\r\n" : "\n";
        lacksLastLineEnd = text is [.., not ('\n' or '\r')];
        source = new TomlSource(lacksLastLineEnd ? text + lineEnd : text, name, linesAbove, lineEnd);
        tree = new TomlTree(source);
    }

    public override JsonNode Data => tree.Data;

    public override string With(JsonNode? data)
    {
        if (data is not JsonObject members)
        {
            throw TomlMessages.CannotHold(source.Name, "a TOML file holds an object, and this is not one");
        }

        if (FirstUnfit(data, Data, "") is { } cause)
        {
            throw TomlMessages.CannotHold(source.Name, cause);
        }

        var text = new TomlEditor(source, tree).Edit(members);
        return lacksLastLineEnd ? text.TrimEnd('\r', '\n') : text;
    }

    public override Range Locate(IReadOnlyList<PathStep> path)
    {
        var (node, _) = Find(path);
        return node.Start..node.End;
    }

    public override IEnumerable<(PathStep[] Path, CommentBlock Block)> CommentPlaces() => PlacesIn(tree.Root, []);

    public override Evidence? Veto(IReadOnlyList<PathStep> path, Change change)
    {
        if (change.Kind is not (ChangeKind.Modified or ChangeKind.Added))
        {
            return change.Kind == ChangeKind.Moved && MixesKeysAndTables(path, change) ? TomlMessages.KeyAmongTables : null;
        }

        if (FirstUnfit(change.NewValue, change.OldValue, change.Path) is { } cause)
        {
            return TomlMessages.Unfit(cause);
        }

        var spoilsDate = change.Kind == ChangeKind.Modified && Find(path) is ({ Kind: TomlKind.Date } date, IsExact: true)
            && !(JsonText.IsString(change.NewValue, out var text) && TomlScalar.CanBeDate(text, source.Of(date)));
        return spoilsDate ? TomlMessages.NoDate : null;
    }

    // What stands between brackets or braces has no lines of its own.
    private static IEnumerable<(PathStep[] Path, CommentBlock Block)> PlacesIn(TomlNode owner, PathStep[] path) =>
        owner.IsInline ? [] : owner.Children.SelectMany((node, index) =>
        {
            PathStep[] own = [.. path, node.Name is null ? new PathStep(index) : new PathStep(node.Name)];
            return node is { Name: not null, Statement: { } statement }
                ? PlacesIn(node, own).Prepend((own, new CommentBlock(statement.Lines.Start.Value, statement.Start - statement.Indent.Length, statement.Indent)))
                : PlacesIn(node, own);
        });

    // Why TOML cannot hold the value, unless the file has it already.
    private static string? FirstUnfit(JsonNode? value, JsonNode? old, string path)
    {
        string? Inside(PathStep step, JsonNode? child) => FirstUnfit(child, step.TryGet(old, out var was) ? was : null, step.AppendTo(path));

        return value switch
        {
            null => $"TOML has no null, and {path} would be null",
            JsonObject members => members.Select(each => Inside(new PathStep(each.Key), each.Value)).FirstOrDefault(cause => cause is not null),
            JsonArray items => items.Select((item, index) => Inside(new PathStep(index), item)).FirstOrDefault(cause => cause is not null),
            _ when value.GetValueKind() == JsonValueKind.Number && !EntryMap.IsSame(value, old) && !TomlNumbers.Fits(value.ToJsonString()) =>
                $"TOML's numbers have 64 bits, and {path} would need more",
            _ => null,
        };
    }

    // A move's old and new values are its places.
    private bool MixesKeysAndTables(IReadOnlyList<PathStep> path, Change move)
    {
        var (from, to) = ((int)move.OldValue!, (int)move.NewValue!);
        var passed = Find([.. path.SkipLast(1)]).Node.Children.Take(Math.Min(from, to)..(Math.Max(from, to) + 1));
        return passed.DistinctBy(member => member.HasHeaders).Count() > 1;
    }

    // For a path that leads nowhere, the last value on the way.
    private (TomlNode Node, bool IsExact) Find(IReadOnlyList<PathStep> path)
    {
        var (node, data) = (tree.Root, (JsonNode?)Data);
        foreach (var step in path)
        {
            if (node.Child(step.In(data)) is not { } child)
            {
                return (node, false);
            }

            node = child;
            step.TryGet(data, out data);
        }

        return (node, true);
    }
}
