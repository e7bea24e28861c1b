using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;
using MdTemplates.Syntax.Functions;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>
/// An item as its page sees it: with its place in the file, and with copies of what its references name. The copies are recorded and
/// merged as the item's own values are, so an edit of one meets other changes of its target as any edit does.
/// </summary>
internal static class ItemView
{
    /// <param name="item">A part of <paramref name="file"/>.</param>
    /// <param name="file">All the data.</param>
    /// <param name="template">Decides which references are followed.</param>
    /// <param name="earlier">A view whose references are wanted too, because a page that was rendered from it is being read.</param>
    public static JsonNode Of(JsonNode item, JsonNode file, MarkdownTemplate template, JsonNode? earlier)
    {
        var resolves = template.Calls(DataFunctions.Resolve);
        if (item is not JsonObject own || own.ContainsKey(Asides.Place) || !(resolves || template.Calls(DataFunctions.Place) || IsView(earlier)))
        {
            return item;
        }

        var view = item.DeepClone();
        view[Asides.Place] = new JsonArray([.. JsonSteps.To(item).Select(step => step.Name ?? (JsonNode)step.Index)]);
        SortedDictionary<string, JsonNode> targets = new(StringComparer.Ordinal);
        bool Copy(IEnumerable<string> references)
        {
            var count = targets.Count;
            foreach (var name in references.SelectMany(reference => new[] { reference, Asides.CommentOf(reference) }))
            {
                if (PlaceOf(name, file) is { } place && JsonSteps.Find(file, place) is { } target)
                {
                    targets.TryAdd(name, target);
                }
            }

            if (targets.Count > count)
            {
                view[Asides.References] = new JsonObject(targets.Select(each => KeyValuePair.Create(each.Key, (JsonNode?)each.Value.DeepClone())));
            }

            return targets.Count > count;
        }

        // A copy may have references of its own.
        for (var grows = resolves; grows;)
        {
            grows = Copy(template.UnresolvedIn(view));
        }

        Copy(Asides.Without(CopiesIn(earlier)).Select(copy => copy.Key));
        return view;
    }

    /// <summary>Where a path in the view of an item leads in the file; null for nowhere.</summary>
    public static List<PathStep>? InFile(List<PathStep> path, List<PathStep> item, JsonNode file) => path switch
    {
        [{ Name: Asides.References }, { Name: { } name }, .. var rest] => PlaceOf(name, file) is { } place ? [.. place, .. rest] : null,
        [{ Name: Asides.References or Asides.Place }, ..] => null,
        _ => [.. item, .. path],
    };

    /// <summary>A copy of the item without what <see cref="Of"/> added.</summary>
    public static JsonNode ItemOf(JsonNode view)
    {
        var item = view.DeepClone();
        (item as JsonObject)?.Remove(Asides.Place);
        (item as JsonObject)?.Remove(Asides.References);
        return item;
    }

    public static bool EditsCopies(JsonNode before, JsonNode after) => !EntryMap.IsSame(CopiesIn(before), CopiesIn(after));

    /// <summary>A copy of the file with the edits of a view; null when two of its parts are one value of the file, and disagree.</summary>
    public static JsonNode? Store(JsonNode before, JsonNode after, List<PathStep> item, JsonNode file)
    {
        var (olds, news) = (CopiesIn(before), CopiesIn(after));
        var parts = olds.Concat(news).Select(copy => copy.Key).Distinct().Select(name => (Place: PlaceOf(name, file), Old: olds[name], New: news[name]))
            .Append((Place: item, Old: ItemOf(before), New: ItemOf(after))).Where(part => !EntryMap.IsSame(part.Old, part.New));

        // The inner parts go first, while the indexes on the way to them still hold.
        var result = file.DeepClone();
        foreach (var (place, old, edited) in parts.OrderByDescending(part => part.Place?.Count))
        {
            if (place is null || !TryMerge(old, JsonSteps.Find(result, place), edited, out var merged))
            {
                return null;
            }

            if (place is not [.. var way, var last])
            {
                result = merged!;
            }
            else if (last.Name is { } name)
            {
                JsonSteps.Find(result, way)![name] = merged;
            }
            else
            {
                JsonSteps.Find(result, way)![last.Index] = merged;
            }
        }

        return result;
    }

    private static bool IsView(JsonNode? data) => (data as JsonObject)?.ContainsKey(Asides.Place) == true;

    private static JsonObject CopiesIn(JsonNode? view) => (view as JsonObject)?[Asides.References] as JsonObject ?? [];

    // The name of a copy is a reference, or that of the comment above what one names.
    private static List<PathStep>? PlaceOf(string name, JsonNode file)
    {
        if (Asides.KeyOfComment(name) is { } reference)
        {
            return PlaceOf(reference, file) is [.. var owner, { Name: { } key }] ? [.. owner, new PathStep(Asides.CommentOf(key))] : null;
        }

        return JsonSteps.FromReference(file, name) is { } target ? JsonSteps.To(target) : null;
    }

    private static bool TryMerge(JsonNode? old, JsonNode? ours, JsonNode? theirs, out JsonNode? merged)
    {
        merged = (EntryMap.IsSame(old, theirs) ? ours : theirs)?.DeepClone();
        if (EntryMap.IsSame(old, ours) || EntryMap.IsSame(old, theirs) || EntryMap.IsSame(ours, theirs))
        {
            return true;
        }

        // Both changed it, which can be merged only value by value, in the same shape.
        List<PathStep> StepsOf(JsonNode? node) => [.. JsonSteps.Children(node).Select(child => child.Step)];
        var steps = StepsOf(old);
        if (steps.Count == 0 || !steps.SequenceEqual(StepsOf(ours)) || !steps.SequenceEqual(StepsOf(theirs)))
        {
            return false;
        }

        for (var index = 0; index < steps.Count; index++)
        {
            if (!TryMerge(old![index], ours![index], theirs![index], out var inner))
            {
                return false;
            }

            merged![index] = inner;
        }

        return true;
    }
}
