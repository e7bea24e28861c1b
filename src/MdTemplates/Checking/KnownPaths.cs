using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;
using MdTemplates.Typing;

namespace MdTemplates.Checking;

/// <summary>Refuses a mistyped path in a sync's options, which would drop an edit without a word.</summary>
internal static class KnownPaths
{
    /// <exception cref="ArgumentException">Neither the data, the template nor a change has one of the paths.</exception>
    public static void Require(SyncOptions options, CompiledTemplate template, Findings findings, JsonNode? current, JsonNode? original)
    {
        RequireAnswers(options, current);
        RequireKeys(options, template, original);
        foreach (var path in (options.Paths ?? []).Concat(options.Accept).Where(_ => !options.AllowsUnknownPaths))
        {
            var steps = DataPath.Parse(path);
            bool IsIn(JsonNode? data) => steps.Count == 0 || steps[^1].TryGet(JsonSteps.Find(data, steps.SkipLast(1)), out _);
            var found = findings.Changes.Select(change => change.Path).Concat(findings.Fields.Select(field => field.Path)).Concat(findings.Unmatched);
            if (IsIn(current) || IsIn(original) || found.Any(each => DataPath.IsWithin(each, path)))
            {
                continue;
            }

            var slots = new SlotCatalog(template, "").Slots.Select(slot => slot.Path).OfType<string>().SelectMany(slot => new[] { slot, Regex.Replace(slot, @"^(data|props)\.", "") });
            if (!slots.Any(slot => DataPath.IsWithin(slot, Regex.Replace(path, @"\[[0-9]+\]", "[]"))))
            {
                throw TypeMessages.UnknownPath(path, NearMiss.Of(path, found.Concat(PathsIn(current, ""))), nameof(options));
            }
        }
    }

    private static void RequireAnswers(SyncOptions options, JsonNode? current)
    {
        if (options.SameItems.Intersect(options.NewItems).FirstOrDefault() is { } both)
        {
            throw IdentityMessages.BothAnswers(both);
        }

        foreach (var path in options.SameItems.Concat(options.NewItems).Where(_ => !options.AllowsUnknownPaths))
        {
            var item = JsonSteps.Find(current, DataPath.Parse(path));
            if (path.Length == 0 || item is null || (item is not JsonObject && item.Parent is not JsonArray))
            {
                throw IdentityMessages.NoItem(path);
            }
        }
    }

    /// <exception cref="ArgumentException">A key names no list of the template or the data, or a field that is not shown.</exception>
    public static void RequireKeys(SyncOptions options, CompiledTemplate template, JsonNode? original)
    {
        static string Bare(string path) => Regex.Replace(path, @"^(data|props)(\.|$|(?=\[))", "");

        if (options.Keys is not { Count: > 0 } keys)
        {
            return;
        }

        var catalog = new SlotCatalog(template, "");
        var loops = Node.Flatten(template.Tree.Nodes).OfType<LoopNode>()
            .Select(loop => (Loop: loop, Path: loop.Source.Collection is PathExpression path ? catalog.PathOf(path) : null))
            .Where(each => each.Path is not null).ToLookup(each => Bare(each.Path!), each => each.Loop);
        foreach (var (path, fields) in keys)
        {
            var views = loops[Regex.Replace(Bare(path), @"\[[0-9]+\]", "[]")].ToList();
            var shown = views.SelectMany(loop => ListKeys.FieldsIn(loop.Body, loop.Source.Item)).Distinct().ToList();
            if (fields is not { Count: > 0 })
            {
                throw IdentityMessages.EmptyKey(path);
            }

            // A list in front matter or in a user's component has no loop.
            var isInTemplate = views.Count > 0 || catalog.Slots.Any(slot => slot.Path is { } each && DataPath.IsWithin(Bare(each), $"{Bare(path)}[]"));
            if (!isInTemplate && !options.AllowsUnknownPaths && !ListKeys.ListsAt(path, original).Any())
            {
                throw IdentityMessages.NoList(path, NearMiss.Of(path, loops.Select(each => each.Key)));
            }

            // The columns of a table may follow from its rows, and then an empty one has none.
            if (views.Count > 0 && fields.Except(shown).ToList() is [var hidden, ..] && ListKeys.ListsAt(path, original).SelectMany(JsonText.ValuesOf).Any())
            {
                throw IdentityMessages.KeyNotShown(path, hidden, shown);
            }
        }
    }

    private static IEnumerable<string> PathsIn(JsonNode? node, string path) =>
        JsonSteps.Children(node).SelectMany(child => PathsIn(child.Value, child.Step.AppendTo(path))).Prepend(path);
}
