using System.Text.Json.Nodes;
using MdTemplates.Changes;
using MdTemplates.Matching;
using MdTemplates.Messages;

namespace MdTemplates.AI;

/// <summary>A verified value from the model, and the text in the document that bears it out.</summary>
internal sealed record Suggestion(OpenSlot Slot, JsonNode? Value, SourceSpan Span)
{
    /// <summary>Drafts the suggestions in a new run, whose <paramref name="slots"/> stand where those of the first did.</summary>
    public static void Draft(List<Suggestion> suggestions, Workspace work, List<OpenSlot> slots, bool isApplied)
    {
        var assumptions = new Assumptions();
        foreach (var suggestion in suggestions)
        {
            var slot = slots[suggestion.Slot.Index];
            var damage = work.Match.Doubts.At(work.Document.Within(suggestion.Span.Start, suggestion.Span.Start + suggestion.Span.Length));
            var evidence = suggestion.EvidenceOf(isApplied).And(damage.IsDamage ? damage : null);
            if (slot.Loop is var (loop, cursor))
            {
                slot.Draft.Reopen();
                new TreeBinder(evidence, suggestion.Span).Bind(slot.Draft, slot.Shown, suggestion.Value);
                foreach (var added in loop.Source.Filter is null ? [] : slot.Draft.Children.Where(item => item.Addition is not null))
                {
                    assumptions.Make(loop.Source.Filter!, true, cursor.Enter(loop.Source.Item, added, isEntry: false), added.Addition!, []);
                }
            }
            else if (!slot.Draft.Exists || !JsonText.SameMeaning(slot.Draft.Original, suggestion.Value))
            {
                var isLoss = Damage.IsLargeLoss(slot.Draft.Original?.ToString() ?? "", suggestion.Value?.ToString() ?? "");
                slot.Draft.Overrule(new Proposal(suggestion.Value, evidence.And(isLoss ? Evidence.LargeLoss : null), suggestion.Span));
            }

            if (slot.Doubtful is { } found)
            {
                work.Bindings[found] = work.Bindings[found] with { IsSettled = true };
            }

            if (isApplied && slot.Computed is not null || (isApplied && work.Missing.RemoveAll(missing => missing.Draft == slot.Draft) > 0))
            {
                work.Fields.Add((slot.Draft, work.Document.Within(suggestion.Span.Start, suggestion.Span.Start + suggestion.Span.Length), evidence));
            }
        }

        assumptions.Settle();
    }

    /// <summary>An extraction's findings, with the suggestions as its changes.</summary>
    public static Findings Listed(Findings findings, List<Suggestion> suggestions, bool isHeld)
    {
        var changes = suggestions.ConvertAll(suggestion => (Evidence: suggestion.EvidenceOf(!isHeld), Suggestion: suggestion)).ConvertAll(each => (each.Evidence, Change:
            new Change(ChangeKind.Added, each.Suggestion.Slot.Path, each.Evidence.Reason)
            {
                NewValue = each.Suggestion.Value?.DeepClone(),
                Confidence = each.Evidence.Confidence,
                IsHeld = isHeld,
                Span = each.Suggestion.Span,
            }));
        var held = changes.Where(_ => isHeld).Select(each => DocumentMessages.Held(each.Change, each.Evidence));
        return findings with { Changes = changes.ConvertAll(each => each.Change), Diagnostics = [.. findings.Diagnostics, .. held] };
    }

    private Evidence EvidenceOf(bool isApplied) => (Slot.Computed is null ? ModelMessages.FoundInText : ModelMessages.RendersAsShown) with { Code = isApplied ? null : ModelMessages.HeldCode };
}
