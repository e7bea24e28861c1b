using System.Text.Json.Nodes;
using MdTemplates.Binding.Formats;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Functions;

namespace MdTemplates.Binding;

/// <summary>Drafts the edit that one value's text in the document stands for.</summary>
internal sealed class ValueBinder(Workspace work)
{
    private readonly ValueReader reader = new(work);

    public CarriedEdits Carried { get; } = new(work);

    public void Bind(Found found, Written? old, Cursor cursor)
    {
        var change = old is null ? ValueChange.Changed : reader.Compare(found, old);
        var isUnchanged = change != ValueChange.Changed;
        var draft = found.Node is SlotNode slot ? cursor.Resolve(slot.Path) : null;
        work.Bindings[found] = new Bound(draft, isUnchanged) { Cursor = cursor, OldText = old?.Text };
        var evidence = isUnchanged ? Evidence.Exact : work.Match.Doubts.At(found.Tokens).And(work.Match.Doubts.OfOriginal(old));
        evidence = evidence.And(isUnchanged ? null : found.Node is SlotNode { Path.IsLookup: false } ? cursor.DoubtOutside : cursor.Doubt);
        if (found.Node is ComputedNode { Format: { } format } && cursor.Resolve(format.Input) is { } formatted && formatted.IsIn(work.Root))
        {
            work.Bindings[found] = work.Bindings[found] with { Draft = formatted };
            work.Fields.Add((formatted, found.Tokens, isUnchanged ? evidence : BindFormat(format, found, old, formatted, evidence)));
        }
        else if (found.Node is ComputedNode { IsReadOnly: false } && !isUnchanged && old is { Inputs.Count: > 0 })
        {
            Carried.Add(found, old, cursor, reader.Read(found, old, old.Text), evidence);
        }
        else if (found.Node is ComponentNode component)
        {
            new ComponentBinder(work, reader).Bind(component, found, old, cursor, evidence);
        }
        else if (draft is not null)
        {
            work.Fields.Add((draft, found.Tokens, isUnchanged ? evidence : BindSlot((SlotNode)found.Node, found, old, draft, evidence)));
            work.Respelled.AddRange(change == ValueChange.Respelled ? [(draft, found.Tokens)] : []);
        }
    }

    private Evidence BindFormat(ValueFormat format, Found found, Written? old, Draft draft, Evidence evidence)
    {
        var text = reader.Read(found, old, old?.Text ?? "").Text.Trim();
        return Propose(FormatReading.Of(format, text, old?.Text.Trim(), draft), found, draft, evidence);
    }

    // What cannot be read is no change, so that nobody can accept it as a text.
    private Evidence Propose(FormatReading reading, Found found, Draft draft, Evidence evidence)
    {
        work.Bindings[found] = work.Bindings[found] with { IsSettled = true };
        if (reading.Expected is { } expected)
        {
            work.Diagnostics.Add(DocumentMessages.NotInFormat(work.Document, found.Tokens, expected, draft.Path));
            draft.Parent?.Doubt(draft.IsInNew && work.Original is not null ? Evidence.BesideMisfit : Evidence.Exact);
            return work.Original is null ? Evidence.NotInData : Evidence.Missing;
        }

        evidence = evidence.And(reading.Evidence);
        if (!JsonNode.DeepEquals(reading.Value, draft.Original))
        {
            draft.Propose(new Proposal(reading.Value, evidence, work.Document.SpanOf(found.Tokens)));
        }

        return evidence;
    }

    private Evidence BindSlot(SlotNode slot, Found found, Written? old, Draft draft, Evidence evidence)
    {
        var context = work.Layout.ContextOf(slot);
        var span = work.Document.SpanOf(found.Tokens);
        if (context is { Kind: ContextKind.FrontMatter, IsAlone: true } && TryBindFrontMatter(slot, found, draft, evidence, span))
        {
            return evidence;
        }

        var stored = SlotEdit.StoredText(slot, draft, old?.Text, work.Template.Tree.Dialect);
        if (draft.Original is JsonObject or JsonArray && reader.Read(found, old, stored).Text.Trim() is { Length: > 0 } typed
            && !SlotEdit.ShowsDefault(slot, typed))
        {
            return Propose(JsonReading.OfSlot(typed, stored, draft.Original, work.Template.Tree.Dialect), found, draft, evidence);
        }

        var ranTogether = old is not null && !reader.RenderedAsAlone(old, context, slot.IsPlain);
        var edit = new SlotEdit(slot, context, draft, stored, reader.Read(found, old, stored), span)
        {
            Source = SourceOf(found.Tokens, span, wasEmpty: old is { Text: "" }),
            IsFound = work.Bindings[found].Cursor!.Finds(draft, slot),
        };
        work.Edits.Add((edit, found.Tokens));
        (evidence, var isSettled) = edit.Propose(evidence.And(ranTogether ? Evidence.RanTogether : null), work.WeighsLoss, isExtraction: work.Original is null);
        work.Bindings[found] = work.Bindings[found] with { IsSettled = isSettled };
        return evidence;
    }

    // Only the rendered page can show that a line end right before the value is new.
    private string SourceOf(TokenRange tokens, SourceSpan span, bool wasEmpty)
    {
        var page = work.Document;
        var startsLine = wasEmpty && !tokens.IsEmpty && tokens.Start > 1 && (page.IsLineEnd(tokens.Start - 1) || page[tokens.Start - 2] == Token.Break);
        return page.Source[(startsLine ? Math.Max(0, page.LineStart(span.Start) - 1) : span.Start)..(span.Start + span.Length)];
    }

    // A scalar there may have become a list or an object.
    private bool TryBindFrontMatter(SlotNode slot, Found found, Draft draft, Evidence evidence, SourceSpan span)
    {
        var value = FrontMatterValue.Of(work.Document, found.Tokens);
        if (JsonText.IsString(value, out var scalar) && SlotEdit.ShowsDefault(slot, scalar))
        {
            return false;
        }

        work.Bindings[found] = work.Bindings[found] with { IsSettled = true };
        if (draft.IsNew && found.Tokens.IsEmpty && scalar is not null)
        {
            draft.Propose(new Proposal(null, evidence, span));
        }
        else
        {
            new TreeBinder(evidence, span) { IsComplete = true, WeighsLoss = work.WeighsLoss, Answers = work.Answers }.Bind(draft, draft.Original, value);
        }

        return true;
    }
}
