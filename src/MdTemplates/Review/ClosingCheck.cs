using System.Text.Json.Nodes;
using MdTemplates.Alignment;
using MdTemplates.Binding;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Review;

/// <summary>
/// Renders the data with every edit applied and compares that with the document. Whatever the document says and the data
/// does not is reported, and the edit behind it held. This catches the faults that no other stage foresaw.
/// </summary>
internal sealed class ClosingCheck(Workspace work, Rendition result, Placement placement)
{
    private readonly Document document = work.Document;

    // The render may differ from the document for reasons that were reported, or that are no edit.
    private bool mayDiffer = work.Match.IsRespelled || work.Missing.Count > 0;

    private ILookup<TokenRange, Node> EmptiedLoops => field ??= work.Bindings
        .Where(loop => loop is { Key: { Node: LoopNode, Items.Count: 0 }, Value.Draft.HasEdits: true })
        .ToLookup(loop => loop.Key.Tokens, loop => loop.Key.Node);

    /// <summary>Whether the data renders as the page, byte for byte, which leaves nothing to compare.</summary>
    public static bool RendersAs(CompiledTemplate template, JsonNode? data, string page)
    {
        try
        {
            return Renderer.Render(template, data) == page;
        }
        catch (TemplateException)
        {
            return false;
        }
    }

    /// <summary>Checks the data with every edit applied.</summary>
    public static void Run(Workspace work, JsonNode? data, Placement placement)
    {
        try
        {
            var result = work.Original is not null && !work.Root.HasEdits ? work.Original : new Rendition(work.Template, data, work.Document.Flavor)
            {
                HidesComputed = work.Original?.HidesComputed == true,
            };
            if (result.Source != work.Document.Source)
            {
                new ClosingCheck(work, result, placement).Run();
            }
        }
        catch (TemplateException error)
        {
            work.Root.Doubt(Evidence.NotInData);
            work.Diagnostics.Add(DocumentMessages.CannotRender(error.Diagnostics[0]));
        }
    }

    private void Run()
    {
        if (document.Tokens != result.Document.Tokens)
        {
            Compare(work.Match.Reading, result.Trace);
            if (!mayDiffer)
            {
                var at = Math.Min(document.Tokens.AsSpan().CommonPrefixLength(result.Document.Tokens), document.Tokens.Length - 1);
                Report(at < 0 ? default : document.Node(document.Ancestors(at).FirstOrDefault(at)), work.Root);
            }
        }

        // A footnote, or a definition that no link uses, has no tokens to compare. An editor keeps those of the text that was deleted.
        var leftOver = work.Match.Alignment?.EditedBy == EditedBy.Editor ? work.Original!.Document.Definitions : [];
        var stored = result.Document.Definitions.Concat(leftOver).Select(definition => definition.Meaning).ToHashSet();
        work.Diagnostics.AddRange(
            document.Definitions.Where(definition => (definition.Uses.Count == 0 || definition.IsFootnote) && !stored.Contains(definition.Meaning))
            .Select(definition => DocumentMessages.Stray(document, document.Lines.Span(definition.Start, definition.End))));

        // Nor has a comment in front matter, which is what the end of "title: Part #2" is.
        var comments = result.Document.Comments.Select(comment => result.Source[comment.Start..comment.End].TrimEnd()).ToHashSet();
        work.Diagnostics.AddRange(document.Comments.Where(comment => !comments.Contains(document.Source[comment.Start..comment.End].TrimEnd()))
            .Select(comment => DocumentMessages.Stray(document, document.Lines.Span(comment.Start, comment.End))));
    }

    private void Compare(Reading reading, Trace? trace, bool mayBeStale = true)
    {
        foreach (var found in reading.Entries)
        {
            if (!work.Bindings.TryGetValue(found, out var binding))
            {
                continue;
            }

            if (trace is not null)
            {
                Lookups.HoldLostKeys(found.Node, binding, trace);
            }

            binding = binding with { IsUnchanged = binding.IsUnchanged && mayBeStale };
            if (trace?[found.Node] is not { } written)
            {
                CheckUnrendered(found, binding);
            }
            else if (work.Layout.IsHole(found.Node))
            {
                CompareValue(found, binding, written);
            }
            else if (found.Node is LoopNode loop)
            {
                CompareItems(loop, found, binding, written);
            }
            else if (written.Branch != found.Branch)
            {
                // A list that was emptied may keep its heading or header row, though the next render drops it.
                var isEmptied = ((ConditionNode)found.Node).Branches.SelectMany(branch => Assumptions.ListsOf(branch.Test)).Any()
                    && reading.Entries.Any(inner => inner is { Node: LoopNode, Items.Count: 0 } && found.Tokens.Contains(inner.Tokens));
                Differs(found, binding with { IsSettled = isEmptied || IsRefilled(found, written) });
                HoldTakers(reading, result.Source[written.Start..written.End].Trim());
            }
        }
    }

    // The page may have the branch after all, read as the start or the end of the value beside it.
    private void HoldTakers(Reading reading, string branch)
    {
        bool HasAtEdge(JsonNode? value) => value?.ToString() is { } text
            && (text.StartsWith(branch, StringComparison.Ordinal) || text.EndsWith(branch, StringComparison.Ordinal));
        foreach (var draft in reading.Entries.Where(found => branch.Length > 0 && found.Node is SlotNode)
            .Select(found => work.Bindings.GetValueOrDefault(found).Draft))
        {
            draft?.Hold(HasAtEdge(draft.Value?.Value) && !HasAtEdge(draft.Original) ? Evidence.TemplateText : null);
        }
    }

    // The result has no text to compare with here. Edits to data are stored all the same, but other edits would be lost.
    private void CheckUnrendered(Found found, Bound binding)
    {
        if (found.Node is LoopNode)
        {
            found.Items.ForEach(item => Compare(item, null));
        }

        var isStored = (binding.Others ?? (binding.Draft is null ? [] : [binding.Draft])).Any(draft => draft.IsIn(work.Root));
        if (!binding.IsUnchanged && !isStored && !found.Tokens.IsEmpty)
        {
            Report(found.Tokens);
        }
    }

    // Every item within a limit was removed, and those beyond it have moved up.
    private bool IsRefilled(Found condition, Written written) =>
        ((ConditionNode)condition.Node).Branches[written.Branch] is { Test: AnyItemsTest { Source.Limit: not null } } branch
        && EmptiedLoops[condition.Tokens].Any(branch.Body.Contains);

    private bool IsUntouched(Found found) =>
        work.Bindings.GetValueOrDefault(found).IsUnchanged && (found.Node is not LoopNode || found.Items.TrueForAll(item => item.Entries.All(IsUntouched)));

    private void CompareValue(Found found, Bound binding, Written written)
    {
        var (expected, actual) = (result.MeaningOf(written), work.MeaningOf(found));
        if (expected == actual)
        {
            mayDiffer |= found.IsBareLink;
        }
        else if (found.Node is SlotNode { Path.IsLookup: false } or ComponentNode
            || binding is { IsUnchanged: true } or { Draft: not null } or { Others: not null })
        {
            Differs(found, binding);
        }
        else
        {
            // A clock's text cannot be checked, only its shape. Nor can an extraction check what hidden data decides.
            mayDiffer = true;
            var isVolatile = found.Node is ComputedNode { IsVolatile: true } && expected.Count(c => c == ' ') == actual.Count(c => c == ' ');
            work.Diagnostics.AddRange(isVolatile ? []
                : found.Node is ComputedNode { IsReadOnly: true } ? [DocumentMessages.ReadOnlyEdited(document, found.Tokens, written.Text)]
                : [DocumentMessages.ComputedEdited(document, found.Tokens, Token.TextOf(expected))]);
        }
    }

    // A computed or fixed list takes no change of its own, though all its items may have changed with the data behind them.
    private void CompareComputed(LoopNode loop, Found found, Bound binding, Written written)
    {
        var isUntouched = binding.IsUnchanged && IsUntouched(found);
        if (!isUntouched && written.Items.Count != found.Items.Count && loop.IsFixed)
        {
            mayDiffer = true;
            work.Diagnostics.Add(DocumentMessages.FixedList(document, found.Tokens));
        }
        else if (isUntouched || written.Items.Count != found.Items.Count)
        {
            Differs(found, binding with { IsUnchanged = isUntouched, IsSettled = isUntouched });
        }
        else
        {
            var byKey = ByKey(found, written);
            mayDiffer |= byKey?.SequenceEqual(written.Items) == false;
            found.Items.Zip(byKey ?? written.Items).ToList().ForEach(pair => Compare(pair.First, pair.Second, byKey is not null || binding.IsUnchanged));
        }
    }

    // Groups are in the order of their first items, which an edit may change. Null where only position can tell.
    private List<Trace>? ByKey(Found found, Written written)
    {
        var drafts = found.Items.ConvertAll(item => work.Items[item]);
        if (drafts.Count == 0 || written.Items[0].Scope.Key is null || drafts[0].Parent!.Orderings?.Exists(order => order.Moves.Count > 0) == true)
        {
            return null;
        }

        var entries = written.Items.ToDictionary(item => item.Scope.Key!);
        var partners = drafts.Select(draft => entries.GetValueOrDefault(draft.NewKey ?? draft.Step.Name ?? "")).OfType<Trace>().Distinct().ToList();
        return partners.Count == drafts.Count ? partners : null;
    }

    private void CompareItems(LoopNode loop, Found found, Bound binding, Written written)
    {
        if (binding.Draft is null)
        {
            CompareComputed(loop, found, binding, written);
            return;
        }

        var traces = written.Items.ToDictionary(item => item.Scope.Index);
        var (position, count) = (-1, 0);
        foreach (var item in found.Items)
        {
            var draft = work.Items[item];
            var index = placement.IndexOf(draft);
            if (traces.TryGetValue(index >= 0 || draft.Addition is not null || draft.Removal is not null ? index : draft.OldIndex, out var trace))
            {
                Compare(item, trace);

                // A sorted list puts a new or edited item where it belongs.
                var isFree = loop.Source.Order is not null && draft.HasEdits;
                mayDiffer |= isFree;
                (position, count) = (isFree ? position : trace.Scope.Position > position ? trace.Scope.Position : int.MaxValue, count + 1);
                continue;
            }

            // An old item may be edited out of its filter, and any item pushed out of a window; the data has it all the same.
            mayDiffer = true;
            Compare(item, null);
            if (draft.Addition is not null && loop.Source.Limit is null)
            {
                Report(item.Tokens, draft);
            }
        }

        var hasMore = written.Items.Count(item => !item.IsBlank) > count;
        if (position == int.MaxValue || hasMore)
        {
            Differs(found, binding with { IsSettled = position != int.MaxValue && (binding.IsSettled || work.Original is null) });
        }
    }

    private void Differs(Found found, Bound binding)
    {
        mayDiffer = true;
        if (binding.IsSettled)
        {
            return;
        }

        if (binding.IsUnchanged)
        {
            work.Diagnostics.Add(DocumentMessages.Stale(document, found.Tokens, PathOf(binding.Draft)));
            return;
        }

        Report(found.Tokens, [.. binding.Others ?? (binding.Draft is null ? [] : [binding.Draft])]);
    }

    // An edit that is held already says what is wrong there.
    private void Report(TokenRange tokens, params Draft[] drafts)
    {
        var edited = Array.FindAll(drafts, draft => draft.HasEdits && draft.IsIn(work.Root));
        if (edited.Length == 0 || edited[0] == work.Root || !Array.Exists(edited, draft => draft.Weakest.Holds))
        {
            Array.ForEach(edited, draft => draft.Doubt(Evidence.NotInData));
            var isTold = work.Original is not null && edited.Length > 0 && edited[0] != work.Root;
            work.Diagnostics.AddRange(isTold
                ? [] : [DocumentMessages.NotInData(document, tokens, PathOf(drafts.FirstOrDefault(draft => draft.Parent is not null)))]);
        }
    }

    private string? PathOf(Draft? draft) => draft is null ? null : placement.PathOf(draft);
}
