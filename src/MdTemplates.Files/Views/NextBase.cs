using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Views;

/// <summary>
/// Makes the base for further edits of a page that was saved. It is the old base with the saved edits, and not the store's data:
/// the page does not show what others changed meanwhile, and would seem to undo that.
/// </summary>
internal sealed class NextBase(MarkdownTemplate template, string page, ViewResult saved, SyncOptions options)
{
    /// <summary>The member that marks a base which no longer fits its page.</summary>
    public const string Stale = "$stale";

    private readonly HashSet<SourceSpan> held = [.. saved.Changes.Where(change => change.IsHeld).Select(change => change.Span)];

    /// <summary>Null if no data would make the page read as saved, as when a limit lets another row move up.</summary>
    public JsonObject? From(JsonObject original, ViewData stored)
    {
        if (!saved.StoresSafeChanges)
        {
            return null;
        }

        var data = Take(saved.Start, change => !held.Any(span => IsIn(change, span))).Data.AsObject();
        var newRows = stored.Relations.Values.SelectMany(relation => Identify(relation, original, data)).ToList();

        // A linked row's empty cells must not read as cleared next time.
        data = Take(data, change => newRows.Exists(row => change.Path != row && DataPath.IsWithin(change.Path, row))).Data.AsObject();
        var left = Take(data, _ => false).Changes;
        return left.All(change => held.Any(span => IsIn(change, span))) && held.All(span => left.Any(change => IsIn(change, span))) ? data : null;
    }

    // A question about a row stands for all the changes in it.
    private static bool IsIn(Change change, SourceSpan span) =>
        change.Span == span
        || (change.Span.Length > 0 && change.Span.Start >= span.Start && change.Span.Start + change.Span.Length <= span.Start + span.Length);

    // Puts its entity in the place of each new row, and returns their paths.
    private static List<string> Identify(Relation relation, JsonObject original, JsonObject data)
    {
        var oldIds = (original[relation.Field] as JsonArray ?? []).Select(Links.IdOf).ToHashSet();
        var rows = data[relation.Field] as JsonArray ?? [];
        var shownIds = rows.Select(Links.IdOf).Where(oldIds.Contains).ToHashSet();
        var identified = new JsonArray();
        List<string> paths = [];
        foreach (var row in rows)
        {
            if (oldIds.Contains(Links.IdOf(row)))
            {
                identified.Add(row?.DeepClone());
            }
            else if (new RowMeaning(relation, row).Named is [var entity] && relation.Ids.Contains(entity.Id) && shownIds.Add(entity.Id))
            {
                paths.Add(new PathStep(identified.Count).AppendTo(new PathStep(relation.Field).AppendTo("")));
                identified.Add((JsonNode)entity.Row());
            }
        }

        data[relation.Field] = identified;
        return paths;
    }

    private SyncResult<JsonNode> Take(JsonNode data, Func<Change, bool> takes) => template.Sync(data, page, new SyncOptions
    {
        EditedBy = options.EditedBy,
        Keys = options.Keys,
        Accept = [""],
        AllowsUnknownPaths = true,
        Veto = change => takes(change) ? null : Evidence.NotInData,
    });
}
