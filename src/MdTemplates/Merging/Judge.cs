using System.Text.Json.Nodes;
using MdTemplates.Messages;

namespace MdTemplates.Merging;

/// <summary>Decides which changes are applied, and keeps the list of them.</summary>
/// <param name="options">The caller's choices; null takes every change and lists none.</param>
internal sealed class Judge(SyncOptions? options)
{
    public static readonly Judge TakeAll = new(null);

    private readonly PathSet? chosen = options?.Paths is { } paths ? new(paths) : null;
    private readonly PathSet? accepted = options?.Accept is { Count: > 0 } paths ? new(paths) : null;

    public List<Change> Changes { get; } = [];

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>Gives the reason to hold a change that would otherwise be applied, even one that the caller accepts.</summary>
    public Func<Change, Evidence?>? Veto { get; init; }

    /// <summary>Whether the caller takes the change in spite of doubts.</summary>
    public bool IsAccepted(Change change) => accepted?.Covers(change.Path) == true || RulingOn(change) is { OverrulesSchema: true };

    /// <summary>Only a judge who lists changes has anyone to ask.</summary>
    public bool CanAsk => options is not null;

    /// <summary>Lists a question about an item as a held change, also when only a part of the item is chosen.</summary>
    public void Ask(Evidence evidence, Func<Evidence, Change> describe)
    {
        var question = describe(evidence);
        if (RulingOn(question) is null && (chosen is null || chosen.Covers(question.Path) || chosen.HasAnyBelow(question.Path)))
        {
            // The store may know better what is wrong with the item.
            evidence = options?.Veto?.Invoke(question) ?? evidence;
            Changes.Add(Named(describe(evidence)) with { Confidence = evidence.Confidence, IsHeld = true });
            Diagnostics.Add(DocumentMessages.Held(question, evidence));
        }
    }

    /// <summary>Lists the change, with its confidence and whether it is held, and says whether to apply it.</summary>
    public bool Takes(Evidence evidence, Func<Evidence, Change> describe, bool canApply = true)
    {
        JsonNode? unused = null;
        return Takes(evidence, describe, ref unused, canApply);
    }

    /// <summary>The same for a change to a value, for which a reviewer may have chosen another.</summary>
    public bool Takes(Evidence evidence, Func<Evidence, Change> describe, ref JsonNode? value, bool canApply = true)
    {
        if (options is null)
        {
            return canApply;
        }

        evidence = evidence.Holds || evidence.Confidence >= options.MinimumConfidence ? evidence : Evidence.BelowMinimum(evidence, options.MinimumConfidence);
        var change = Named(describe(evidence));
        var ruling = RulingOn(change);
        if (chosen?.Covers(change.Path) == false || ruling is { Takes: false })
        {
            return false;
        }

        if (ruling is { Value: { } third })
        {
            (value, evidence) = (third.DeepClone(), ruling.Misfit ?? Evidence.Decided);
            change = change.For(evidence) with { NewValue = third.DeepClone(), BaseValue = null };
        }

        var isHeld = !canApply || (evidence.Holds && (ruling is null ? !IsAccepted(change) : ruling.Misfit is not null));

        // The store may know better than an uncertain edge what is wrong.
        var asksStore = !isHeld || evidence.Code == Evidence.LikeField.Code;
        if (asksStore && (options.Veto?.Invoke(change) ?? (isHeld ? null : Veto?.Invoke(change))) is { } veto)
        {
            (isHeld, evidence, change) = (true, veto, change.For(veto));
        }

        Changes.Add(change = change with { Confidence = evidence.Confidence, IsHeld = isHeld, IsClash = evidence.Code == Evidence.Clash.Code });
        if (isHeld)
        {
            Diagnostics.Add(DocumentMessages.Held(change, evidence));
        }

        return !isHeld;
    }

    private Rulings.Ruling? RulingOn(Change change) => options?.Rulings?.Changes.GetValueOrDefault(change.Id);

    // In a review the id must outlast any later change of the values.
    private Change Named(Change change) => options?.Rulings is null ? change : change with { Id = change.Id };
}
