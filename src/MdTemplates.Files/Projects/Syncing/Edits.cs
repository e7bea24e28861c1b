using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Projects.State;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>A document's pending edits, read against its record and merged into today's data.</summary>
/// <param name="Merged">Today's data with the safe changes.</param>
/// <param name="Applied">The record's data with the safe changes; null if they cannot be told from the others.</param>
/// <param name="IsClean">Whether the data can take all that the document says.</param>
/// <param name="Changes">The safe and the held changes.</param>
/// <param name="Diagnostics">What the reading found.</param>
internal sealed record Edits(JsonNode Merged, JsonNode? Applied, bool IsClean, IReadOnlyList<Change> Changes, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Who is taken to have made them.</summary>
    public EditedBy EditedBy { get; private init; }

    /// <summary>The data in which the path of a held change counts.</summary>
    public required Func<string, JsonNode> DataOf { get; init; }

    public IReadOnlyList<TextField> TextFields { get; private init; } = [];

    /// <summary>It is an old copy whose own edits are clean.</summary>
    public bool OnlyReverts { get; private init; }

    /// <summary>These edits of an old copy, and then the held changes that it would make for being old.</summary>
    public Edits Reverting(Edits rest)
    {
        var known = Changes.Where(change => change.IsHeld).Select(change => change.Path).ToHashSet();
        var others = rest.Changes.Where(change => change.IsHeld && !known.Contains(change.Path)).Select(change => change.Because(OldCopy.Reverts)).ToList();
        return this with
        {
            // Only a reviewer can have taken any of the rest.
            Merged = rest.Merged,
            IsClean = false,
            OnlyReverts = IsClean,
            Changes = [.. Changes, .. rest.Changes.Where(change => !change.IsHeld), .. others],
            Diagnostics = [.. Diagnostics, .. others.Select(change => DocumentMessages.Held(change, OldCopy.Reverts))],
        };
    }

    public static Edits Read(TemplateSnapshot recorded, CultureInfo? culture, DocumentRecord record, string text, JsonNode current, SyncOptions options)
    {
        var template = recorded.In(culture);
        if (record.Applied is null)
        {
            return Merge(template, record.Data, text, current, options);
        }

        // The data has some of the edits already. Only the step from those to all of them is still to be merged.
        var all = template.Sync(record.Data, text, options with { Veto = null, AllowsUnknownPaths = true });

        // This page is our own render of values that are settled, so each is taken as it stands. Its formats keep their culture.
        var asRendered = recorded.In(CultureInfo.InvariantCulture);
        var onward = options with { EditedBy = EditedBy.Hand, Rulings = options.Rulings?.OfChanges() };
        var rest = Merge(asRendered, record.Applied, template.Render(all.Data), current, onward);
        var held = all.Changes.Where(change => change.IsHeld).ToList();

        // An edit that was taken, and is now in doubt, would look like a step back.
        var mayUndo = all.Unmatched.Count > 0
            || rest.Changes.Any(change => held.Exists(other => DataPath.IsWithin(change.Path, other.Path) || DataPath.IsWithin(other.Path, change.Path)));
        var isClean = all.Status == ResultStatus.Clean;
        Change Placed(Change change) => change with { Span = all.Changes.FirstOrDefault(other => other.Path == change.Path)?.Span ?? default };
        return new Edits(
            rest.Merged,
            mayUndo && !isClean ? null : rest.Applied,
            isClean && rest.IsClean,
            [.. rest.Changes.Select(Placed), .. held],
            [.. all.Diagnostics, .. rest.Diagnostics.Select(Unplaced)])
        {
            TextFields = all.Findings.TextFields,
            EditedBy = all.EditedBy,
            DataOf = path => held.Exists(change => change.Path == path) ? record.Data : current,
        };
    }

    private static Diagnostic Unplaced(Diagnostic found) =>
        new(found.Code, found.Severity, found.Message, default, found.Path) { IsOfChange = found.IsOfChange };

    private static Edits Merge(MarkdownTemplate template, JsonNode original, string text, JsonNode current, SyncOptions options)
    {
        var isCurrent = EntryMap.IsSame(original, current);
        var result = template.Sync(current, text, options with { Base = isCurrent ? null : original, AllowsUnknownPaths = true });
        var applied = isCurrent ? result.Data : AppliedTo(original, template, text, result, options);
        return new Edits(result.Data, applied, result.Status == ResultStatus.Clean, result.Changes, result.Diagnostics)
        {
            EditedBy = result.EditedBy,
            TextFields = result.Findings.TextFields,
            DataOf = _ => current,
        };
    }

    // Paths count in different data, so a held change is known again by its place in the document.
    private static JsonNode? AppliedTo(JsonNode original, MarkdownTemplate template, string text, SyncResult<JsonNode> merged, SyncOptions options)
    {
        var held = merged.Changes.Where(change => change.IsHeld).Select(change => change.Span).ToHashSet();
        var result = template.Sync(original, text, options with { AllowsUnknownPaths = true, Veto = change => held.Contains(change.Span) ? Evidence.NotInData : null });
        var again = result.Changes.Where(change => change.IsHeld).Select(change => change.Span).ToHashSet();
        var isExact = again.SetEquals(held) && !merged.Changes.Any(change => !change.IsHeld && held.Contains(change.Span));
        return isExact || merged.Status == ResultStatus.Clean ? result.Data : null;
    }
}
