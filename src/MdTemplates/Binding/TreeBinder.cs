using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>Drafts the differences between two trees that were read from text: a component's attributes, or a value of front matter.</summary>
internal sealed class TreeBinder(Evidence evidence, SourceSpan span)
{
    /// <summary>The trees show every member, so one that is gone was removed rather than left out.</summary>
    public bool IsComplete { get; init; }

    /// <inheritdoc cref="Workspace.WeighsLoss"/>
    public bool WeighsLoss { get; init; }

    /// <summary>The caller's keys and answers, if there is a caller to ask.</summary>
    public Answers? Answers { get; init; }

    /// <summary>Edits the draft as <paramref name="before"/>, which is how its original reads, became <paramref name="after"/>.</summary>
    public void Bind(Draft draft, JsonNode? before, JsonNode? after)
    {
        // Front matter cannot tell an empty collection from an empty text.
        after = before is JsonArray or JsonObject && after?.ToString() == "" ? (before is JsonArray ? new JsonArray() : new JsonObject()) : after;
        if (after is JsonObject members && draft.Original is null or JsonObject)
        {
            BindMembers(draft, before as JsonObject, members);
            Propose(draft, members, members.Count == 0 && draft.IsNew ? evidence : null);
        }
        else if (after is JsonArray items && draft.Original is null or JsonArray)
        {
            BindItems(draft, before as JsonArray ?? [], items);
        }
        else if (!JsonText.IsString(after, out var text))
        {
            Propose(draft, after, JsonNode.DeepEquals(before, after) ? null : draft.Original is JsonValue or null == after is JsonValue or null ? evidence : Evidence.WrongType("this", "of the field's type"));
        }
        else if (before?.ToString().TrimEnd('\n') != text && (IsComplete || !Document.SameMeaning(before, after)))
        {
            var ending = JsonText.IsString(draft.Original, out var old) ? old[old.TrimEnd('\n').Length..] : "";
            var conversion = Conversion.Of(text + ending, draft, null, isYaml: true);
            Propose(draft, conversion.Value, conversion.Changes(draft)
                ? conversion.Evidence.And(WeighsLoss && Loss.IsLarge(old ?? "", text) ? Evidence.LargeLoss : null) : null);
        }
    }

    private void Propose(Draft draft, JsonNode? value, Evidence? own)
    {
        if (own is not null)
        {
            draft.Propose(new Proposal(value?.DeepClone(), evidence.And(own), span));
        }
    }

    private void BindMembers(Draft draft, JsonObject? before, JsonObject after)
    {
        foreach (var (name, value) in after)
        {
            Bind(draft[new PathStep(name)], before?[name], value);
        }

        foreach (var name in (before ?? []).Select(member => member.Key).Where(name => IsComplete && !after.ContainsKey(name)))
        {
            draft[new PathStep(name)].Remove(new Proposal(null, evidence, span));
        }
    }

    private bool IsReplaced(Pair pair, JsonNode? old) => pair.Basis < PairBasis.Equal && Answers?.IsNew(old) == true;

    private void BindItems(Draft draft, JsonArray before, JsonArray after)
    {
        // A component may show only some of the items, or sort them.
        var stored = draft.Original as JsonArray ?? [];
        var places = ReferenceEquals(stored, before) ? [.. Enumerable.Range(0, before.Count)] : Array.ConvertAll(JsonText.PairShown(stored, before), pair => pair.Old);
        draft.KeyFields ??= Answers?.Keys.Of(stored);
        JsonNode? Stored(Pair pair) => pair.Old >= 0 && places[pair.Old] >= 0 ? stored[places[pair.Old]] : null;
        var pairs = Array.ConvertAll(JsonText.PairItems(before, after, draft.KeyFields), pair => IsReplaced(pair, Stored(pair)) ? Pair.None : pair);
        var removed = Enumerable.Range(0, before.Count).Except(pairs.Select(pair => pair.Old)).ToList();
        var proposal = new Proposal(null, evidence, span);
        var items = pairs.Select(pair => pair.Old >= 0 && places[pair.Old] >= 0 ? draft[new PathStep(places[pair.Old])] : draft.Add(proposal)).ToList();
        for (var i = 0; i < items.Count; i++)
        {
            items[i].IsItem = true;
            items[i].IsGuess = pairs[i] is { Old: >= 0, Certainty: PairCertainty.Guess } && Answers?.IsSame(items[i].Original) != true;
            if (items[i].IsGuess && !IsComplete && Answers?.TakesGuesses != true && HiddenFields.AreIn(items[i].Original, after[i]))
            {
                items[i].Ask(span);
            }

            Bind(items[i], items[i].Addition is null ? before[pairs[i].Old] : null, after[i]);
        }

        var loss = WeighsLoss && Loss.IsLarge(before.Count, before.Count - removed.Count) ? Evidence.LargeLoss : null;
        removed.FindAll(old => places[old] >= 0).ForEach(old => draft[new PathStep(places[old])].Remove(proposal with { Evidence = evidence.And(loss) }));
        var moves = Ordering.Moved(Array.ConvertAll(pairs, pair => pair.Old)).ToDictionary(index => items[index], _ => proposal);
        if (moves.Count > 0 || items.Exists(item => item.Addition is not null) || (!draft.Exists && draft.IsNew))
        {
            draft.Order(new Ordering(items, moves));
        }
    }
}
