using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.Binding;

/// <summary>
/// A value of the original data with the edits proposed for it. Drafts form a tree beside the data and keep each item's
/// identity, so that any subset of the edits can be applied, also to data that has changed since.
/// </summary>
internal sealed class Draft
{
    private Dictionary<PathStep, Draft>? index;
    private List<Draft>? children;
    private Draft? key;

    /// <summary>The root. When <paramref name="exists"/> is false there is no original, and everything is new.</summary>
    public Draft(JsonNode? original, bool exists) => (Original, Exists, IsInNew) = (original, exists, !exists);

    private Draft(Draft parent, PathStep step, JsonNode? original, bool exists) =>
        (Parent, Step, Original, Exists, IsInNew) = (parent, step, original, exists, parent.IsInNew);

    public Draft? Parent { get; }

    /// <summary>Its place in the original. That of an added item is in a <see cref="Placement"/>.</summary>
    public PathStep Step { get; }

    public JsonNode? Original { get; }

    public bool Exists { get; }

    /// <summary>It is, or is inside, an added item; or there is no original at all.</summary>
    public bool IsInNew { get; private init; }

    /// <summary>It has no value to keep, so whatever the document shows is stored, even an empty text.</summary>
    public bool IsNew => IsInNew && !Exists;

    public bool HasEdits { get; private set; }

    public IReadOnlyList<Draft> Children => children ?? [];

    /// <summary>How sure it is that the document's item is this one; it limits every edit inside.</summary>
    public Evidence Identity { get; set; } = Evidence.Exact;

    /// <summary>Where the document has an item that may be this one or a new one. Until the caller says which, the item stays as it is.</summary>
    public SourceSpan? Question { get; private set; }

    /// <summary>It is, or is inside, an item in question.</summary>
    public bool IsInQuestion => Question is not null || Parent?.IsInQuestion == true;

    /// <summary>The document's item may be a new one, which does not matter as long as this one has nothing hidden.</summary>
    public bool IsGuess { get; set; }

    /// <summary>The document gave it a key that may be another item's, whatever the caller has answered.</summary>
    public bool HasOtherKey { get; set; }

    /// <summary>For a collection, the declared fields that tell its items apart.</summary>
    public IReadOnlyList<string>? KeyFields { get; set; }

    /// <summary>For an item that went to another collection, its draft there.</summary>
    public Draft? Sprout { get; private set; }

    public Proposal? Value { get; private set; }

    public Proposal? Addition { get; private init; }

    /// <summary>For an item that came from another collection, its draft there.</summary>
    public Draft? Seed { get; private init; }

    public Proposal? Removal { get; private set; }

    /// <summary>For an object's entry, its key as a value that can be edited.</summary>
    public Draft Key => key ??= new Draft(this, Step, Addition is null ? Step.Name : null, Addition is null) { IsKey = true };

    public bool IsKey { get; private init; }

    public Proposal? Renaming => key?.Value;

    public string? NewKey => key?.Value?.Value?.ToString();

    /// <summary>For a collection, its items as each loop over it shows them now.</summary>
    public List<Ordering>? Orderings { get; private set; }

    /// <summary>For an item of a loop, its index in the original collection.</summary>
    public int OldIndex { get; set; } = -1;

    /// <summary>The weakest evidence for any edit at or below it.</summary>
    public Evidence Weakest => Children.Where(child => child.HasEdits)
        .Aggregate(Identity.And(Value?.Evidence).And(Addition?.Evidence).And(Renaming?.Evidence), (weakest, child) => weakest.And(child.Weakest));

    /// <summary>Where the document has the first edit at or below it.</summary>
    public SourceSpan FirstSpan => (Value ?? Addition ?? Removal ?? Renaming)?.Span ?? Children.FirstOrDefault(child => child.HasEdits)?.FirstSpan ?? new SourceSpan(0, 0, 1, 1);

    public string Path => PathBy(draft => draft.Step);

    /// <summary>The drafts to remove, at or below this one.</summary>
    public IEnumerable<Draft> Removed() => Removal is not null ? [this] : Children.Where(child => child.HasEdits).SelectMany(child => child.Removed());

    /// <summary>The first value like this one that says something about its type: its own, or a sibling item's.</summary>
    public JsonNode? Example => Examples().FirstOrDefault(example => example is not null);

    /// <summary>Whether this field is null or absent in another item.</summary>
    public bool HasEmptySibling => Parent is { IsItem: true } && Examples().Any(example => example is null);

    /// <summary>What a C# type or a schema declares it to be.</summary>
    public DataType? Type { get; init; }

    /// <summary>For a root with no original, other data of its kind.</summary>
    public IReadOnlyList<JsonNode?>? Siblings { get; init; }

    /// <summary>How the page writes numbers, if that is known. It is set on the root.</summary>
    public CultureInfo? Culture { get => field ?? Parent?.Culture; init; }

    /// <summary>How JSON holds it, by its declared type or else by its <see cref="Example"/>.</summary>
    public JsonValueKind Kind => Type?.JsonKind ?? Example?.GetValueKind() ?? JsonValueKind.Null;

    public Draft this[PathStep step]
    {
        get
        {
            step = step.In(Original);
            if (Find(step) is not { } child)
            {
                var exists = step.TryGet(Original, out var original);
                (children ??= []).Add(child = new Draft(this, step, original, exists) { Type = Type?[step] });
                index?.Add(step, child);
            }

            return child;
        }
    }

    /// <summary>Whether it stands for an item of a loop, whose siblings are of its kind.</summary>
    public bool IsItem { get; set; }

    /// <summary>A new item of this collection. It starts from <paramref name="seed"/> when it came from another.</summary>
    public Draft Add(Proposal addition, Draft? seed = null)
    {
        var item = new Draft(this, new PathStep(0), seed?.Original, seed is not null) { Addition = addition, Seed = seed, IsInNew = true, IsItem = true, Type = Type?.Element };
        (children ??= []).Add(item);
        seed?.Sprout = item;
        item.Touch();
        return item;
    }

    public void Remove(Proposal removal)
    {
        Removal = Removal is null ? removal : Removal with { Evidence = Removal.Evidence.And(removal.Evidence) };
        Touch();
    }

    public void Order(Ordering ordering)
    {
        (Orderings ??= []).Add(ordering);
        Touch();
    }

    /// <summary>A second, different proposal for the same value puts the first in doubt.</summary>
    public void Propose(Proposal proposal)
    {
        proposal = proposal.Value is null && IsNew ? proposal with { Value = Type?.Empty() } : proposal;
        Value = Value is null
            ? proposal : Value with { Evidence = Value.Evidence.And(Document.SameMeaning(Value.Value, proposal.Value) ? proposal.Evidence : Evidence.TwoWays) };
        Touch();
    }

    /// <summary>Replaces whatever was proposed before.</summary>
    public void Overrule(Proposal proposal)
    {
        Value = null;
        Propose(proposal);
    }

    /// <summary>Takes back the removal and the order of its items.</summary>
    public void Reopen()
    {
        Orderings = null;
        children?.ForEach(child => child.Removal = null);
    }

    public string PathBy(Func<Draft, PathStep> stepOf)
    {
        var path = Parent?.PathBy(stepOf) ?? "";
        return Parent is null || IsKey ? path : (Addition is not null && NewKey is { } name ? new PathStep(name) : stepOf(this)).AppendTo(path);
    }

    /// <summary>How sure a reading of this value is, given the evidence at its own place.</summary>
    public Evidence EvidenceFor(Evidence own)
    {
        own = HasEdits ? own.And(Value?.Evidence) : own;
        for (var draft = HasEdits ? this : null; draft is not null; draft = draft.Parent)
        {
            own = own.And(draft.Identity);
        }

        return own;
    }

    /// <summary>Its own value, then the same field's in some other items, which are looked up only when they are needed.</summary>
    public IEnumerable<JsonNode?> Examples()
    {
        yield return Original;
        var others = Parent is null || IsKey ? Siblings ?? []
            : IsItem ? Parent.Examples().SelectMany(JsonText.ValuesOf).Take(NumberReading.MostSiblings)
            : Parent.Examples().Select(parent => Step.TryGet(parent, out var value) ? value : null);
        foreach (var other in others)
        {
            yield return other;
        }
    }

    public bool IsIn(Draft outer) => this == outer || Parent?.IsIn(outer) == true;

    /// <summary>Weakens the evidence for its new value, or for its removal.</summary>
    public void Hold(Evidence? evidence) => (Value, Removal) = evidence is null ? (Value, Removal) : (Value?.With(evidence), Removal?.With(evidence));

    /// <summary>Holds every edit at and below this value.</summary>
    public void Doubt(Evidence evidence) => Identity = Identity.And(evidence);

    /// <summary>Makes one held change of all the edits of this item.</summary>
    public void Ask(SourceSpan span)
    {
        Question ??= span;
        Doubt(IdentityMessages.Doubtful);
    }

    // A row has a few members and a table has many rows, so only the larger drafts get an index.
    private Draft? Find(PathStep step)
    {
        const int LongestScan = 8;
        if (children?.Count > LongestScan)
        {
            index ??= children.Where(child => child.Addition is null).ToDictionary(child => child.Step);
            return index.GetValueOrDefault(step);
        }

        for (var i = 0; i < children?.Count; i++)
        {
            if (children[i].Addition is null && children[i].Step == step)
            {
                return children[i];
            }
        }

        return null;
    }

    private void Touch()
    {
        for (var draft = this; draft is { HasEdits: false }; draft = draft.Parent)
        {
            draft.HasEdits = true;
        }
    }
}
