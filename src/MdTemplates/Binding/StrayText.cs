using System.Text.Json;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>Adds stray text to the field that a reviewer chose for it.</summary>
internal static class StrayText
{
    public static List<TextField> FieldsOf(Workspace work) => [.. Slots(work).Select(slot => new TextField(
        new MoveTarget(slot.Draft.Path, PathLabel.Of(DataPath.Parse(slot.Draft.Path), work.Root.Original)),
        work.Document.SpanOf(slot.Found.Tokens),
        HoldsBlocks(work, slot.Found)))];

    /// <summary>Whether any text was moved. It comes after the closing check, since the page has it in another place.</summary>
    public static bool Move(Workspace work)
    {
        var moves = work.Options.Rulings?.Moves ?? [];
        var slots = moves.Count == 0 ? null : Slots(work).ToLookup(slot => slot.Draft.Path);
        foreach (var together in moves.GroupBy(move => move.Path, move => move.Span))
        {
            // A field that another decision has taken away gets nothing, so the text is in doubt again.
            if (slots![together.Key].FirstOrDefault() is not ({ } found, { } draft))
            {
                work.Diagnostics.Add(DocumentMessages.MissingSlot(together.First(), together.Key, more: 0));
                continue;
            }

            var start = work.Document.SpanOf(found.Tokens).Start;
            var ruling = work.Options.Rulings!.Fields.GetValueOrDefault(together.Key);
            var own = (ruling is { Takes: false } || draft.Value is null ? draft.Original : ruling?.Value ?? draft.Value.Value)?.ToString() ?? "";
            var texts = together.Select(span => (span.Start, Text: work.Document.Source.Substring(span.Start, span.Length).ReplaceLineEnds()));
            var inOrder = texts.Append((Start: start, Text: own.TrimEnd())).OrderBy(each => each.Start).Select(each => each.Text)
                .Where(text => text.Length > 0);
            var joined = string.Join(HoldsBlocks(work, found) ? "\n\n" : " ", inOrder) + own[own.TrimEnd().Length..];
            draft.Overrule(new Proposal(joined, Evidence.Decided.And(ruling is null ? draft.Value?.Evidence : null), together.First()));
        }

        return moves.Count > 0;
    }

    private static bool HoldsBlocks(Workspace work, Found found) => work.Layout.ContextOf(found.Node) is { Kind: ContextKind.Block, Prefix: "" };

    private static IEnumerable<(Found Found, Draft Draft)> Slots(Workspace work) => work.Bindings
        .Where(each => each.Key.Node is SlotNode && work.Layout.ContextOf(each.Key.Node).IsMarkdown)
        .Where(each => each.Value.Draft is { IsKey: false, IsInNew: false, Kind: JsonValueKind.String or JsonValueKind.Null } draft && draft.IsIn(work.Root))
        .Select(each => (each.Key, each.Value.Draft!));
}
