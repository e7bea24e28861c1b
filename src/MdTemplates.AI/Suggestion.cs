using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.AI;

/// <summary>A verified value from the model, the text in the document that bears it out, and how far it does.</summary>
internal sealed record Suggestion(OpenSlot Slot, JsonNode? Value, SourceSpan Span, Evidence Evidence)
{
    /// <summary>The value as the model gave it.</summary>
    public JsonNode? Said { get; init; }

    /// <summary>Drafts the suggestions in a new run, whose <paramref name="slots"/> stand where those of the first did.</summary>
    public static void Draft(List<Suggestion> suggestions, Workspace work, List<OpenSlot> slots)
    {
        var assumptions = new Assumptions();
        foreach (var suggestion in suggestions)
        {
            var (slot, evidence) = (slots[suggestion.Slot.Index], suggestion.Evidence);
            if (slot.Loop is var (loop, cursor))
            {
                slot.Draft.Reopen();
                new TreeBinder(evidence, suggestion.Span) { Answers = work.Answers }.Bind(slot.Draft, slot.Shown, suggestion.Value);
                foreach (var added in loop.Source.Filter is null ? [] : slot.Draft.Children.Where(item => item.Addition is not null))
                {
                    assumptions.Make(loop.Source.Filter!, true, cursor.Enter(loop, added, isEntry: false), added.Addition!, []);
                }
            }
            else if (!slot.Draft.Exists || !Document.SameMeaning(slot.Draft.Original, suggestion.Value))
            {
                var isLoss = Loss.IsLarge(slot.Draft.Original?.ToString() ?? "", suggestion.Value?.ToString() ?? "");
                slot.Draft.Overrule(new Proposal(suggestion.Value, evidence.And(isLoss ? Evidence.LargeLoss : null), suggestion.Span));
            }

            if (slot.Doubtful is { } found)
            {
                work.Bindings[found] = work.Bindings[found] with { IsSettled = true };
            }

            if (!evidence.Holds && (slot.Computed is not null || work.Missing.RemoveAll(missing => missing.Draft == slot.Draft) > 0))
            {
                work.Fields.Add((slot.Draft, work.Document.Within(suggestion.Span.Start, suggestion.Span.Start + suggestion.Span.Length), evidence));
            }
        }

        assumptions.Settle();
    }

    /// <summary>An extraction's findings, with the suggestions as its changes.</summary>
    public static Findings Listed(Findings findings, List<Suggestion> suggestions)
    {
        var held = suggestions.Where(suggestion => suggestion.Evidence.Holds).Select(suggestion => DocumentMessages.Held(suggestion.AsAddition(), suggestion.Evidence));
        return findings with { Changes = suggestions.ConvertAll(suggestion => suggestion.AsAddition()), Diagnostics = [.. findings.Diagnostics, .. held] };
    }

    private Change AsAddition() =>
        new(ChangeKind.Added, Slot.Path, Evidence) { NewValue = Value?.DeepClone(), Confidence = Evidence.Confidence, IsHeld = Evidence.Holds, Span = Span };
}
