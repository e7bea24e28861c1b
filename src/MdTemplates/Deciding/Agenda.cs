using System.Collections.Immutable;
using System.Globalization;
using MdTemplates.Binding;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Typing;
using Ruling = MdTemplates.Messages.Rulings.Ruling;

namespace MdTemplates.Deciding;

/// <summary>The items that a review has come upon, each as it first was, and the decisions about them.</summary>
internal sealed record Agenda(string Page, CultureInfo? Culture)
{
    public ImmutableDictionary<string, Decision> Decisions { get; private init; } = ImmutableDictionary<string, Decision>.Empty;

    private ImmutableDictionary<string, ReviewItem> Known { get; init; } = ImmutableDictionary<string, ReviewItem>.Empty;

    /// <summary>Null when the decision can be made.</summary>
    public string? FaultIn(string id, Decision decision)
    {
        if (Known.GetValueOrDefault(OwnerOf(id)) is not { } item || (item.Id != id && item.Change?.Parts.Any(part => part.Id == id) != true))
        {
            return $"The review has no item or part {Quote.Of(id.AsSpan())}.";
        }

        var choices = item.Id == id ? item.Choices : [DecisionKind.Take, DecisionKind.Drop];
        return !choices.Contains(decision.Kind) ? $"{item.Label} does not take {decision.Kind}. It takes: {string.Join(", ", choices)}."
            : decision.Kind == DecisionKind.MoveTo && !item.Targets.Any(target => target.Path == decision.Text)
                ? $"The text cannot move to {Quote.Of(decision.Text.AsSpan())}. Give the path of one of its targets."
                : null;
    }

    public Agenda With(string id, Decision decision)
    {
        var item = Known[OwnerOf(id)];
        var parts = item.Change?.Parts.Select(part => part.Id).ToList() ?? [];
        if (item.Id != id)
        {
            // The other parts keep what was decided of the whole.
            var whole = Decisions.GetValueOrDefault(item.Id) is { Kind: DecisionKind.Take or DecisionKind.Drop } earlier ? earlier : null;
            var others = whole is null ? [] : parts.Select(part => KeyValuePair.Create(part, whole));
            var ends = EndsOf(item.Change!.Parts, id).Select(part => KeyValuePair.Create(part.Id, decision));
            return this with { Decisions = Decisions.Remove(item.Id).SetItems(others).SetItems(ends) };
        }

        // An item must not leave one list without arriving in the other.
        var tied = item.Change?.Tie is { } tie && decision.Kind != DecisionKind.Write ? Known.Values.Where(other => other.Change?.Tie == tie) : [item];
        return this with { Decisions = Decisions.RemoveRange(parts).SetItems(tied.Select(each => KeyValuePair.Create(each.Id, decision))) };
    }

    public bool IsTouched(ReviewItem item) =>
        Decisions.ContainsKey(item.Id) || (!Decisions.IsEmpty && item.Change?.Parts.Any(part => Decisions.ContainsKey(part.Id)) == true);

    public Rulings Rulings()
    {
        var rulings = new Rulings();
        foreach (var item in Decisions.Keys.Select(OwnerOf).Distinct().Select(id => Known[id]).OrderBy(item => item.Span.Start))
        {
            switch (Decisions.GetValueOrDefault(item.Id), item.Change)
            {
                case ({ Kind: DecisionKind.SameItem or DecisionKind.NewItem } answer, { } question):
                    (answer.Kind == DecisionKind.SameItem ? rulings.SameItems : rulings.NewItems).Add(question.Path);
                    break;
                case ({ Kind: DecisionKind.MoveTo, Text: { } path }, _):
                    rulings.Moves.Add((item.Span, path));
                    break;
                case ({ Kind: DecisionKind.Take }, null) when item.Kind == ReviewItemKind.RenamedColumn:
                    rulings.Columns.Add(item.Span.Start);
                    break;
                case (var decision, { } change) when RulingOn(change, decision) is { } ruling:
                    rulings.Changes[item.Id] = ruling;
                    break;
            }
        }

        // The change that a move makes stands where the stray text did. Any other of that field came before it.
        var joined = rulings.Moves.Select(move => move.Span).ToHashSet();
        foreach (var (id, ruling) in joined.Count == 0 ? [] : rulings.Changes.Where(each => !joined.Contains(Known[each.Key].Span)))
        {
            rulings.Fields[Known[id].Change!.Path] = ruling;
        }

        return rulings;
    }

    /// <summary>The findings without the warnings that are decided.</summary>
    public Findings Settle(Findings findings)
    {
        var settled = ReviewItems.Problems(findings, Page).Where(each => Decisions.ContainsKey(each.Id)).Select(each => each.Diagnostic).ToHashSet();
        return settled.Count == 0 ? findings : findings with { Diagnostics = [.. findings.Diagnostics.Where(each => !settled.Contains(each))] };
    }

    /// <summary>The agenda with what a sync has brought up, and the items to show.</summary>
    public (Agenda Agenda, List<ReviewItem> Items) After(Findings findings)
    {
        var found = ReviewItems.Of(findings, Page).DistinctBy(item => item.Id).ToDictionary(item => item.Id);
        var decided = Decisions.Keys.Select(OwnerOf).ToHashSet();
        ReviewItem Decided(ReviewItem first)
        {
            var now = found.GetValueOrDefault(first.Id);
            var isRefused = now is { IsOpen: true, Change: { } change } && (Decisions.ContainsKey(first.Id) || change.Code != first.Code);
            return first with { Decision = Decisions.GetValueOrDefault(first.Id), IsOpen = now?.IsOpen == true, Objection = isRefused ? now!.Reason : null };
        }

        var fresh = found.Values.Where(item => !decided.Contains(item.Id)).ToList();
        var items = fresh.Concat(decided.Select(id => Decided(Known[id]))).OrderBy(item => item.Span.Start).ThenBy(item => item.Id, StringComparer.Ordinal);
        return (this with { Known = Known.SetItems(fresh.Select(item => KeyValuePair.Create(item.Id, item))) }, [.. items]);
    }

    // A moved block is removed in one part and added in another. Deciding them apart would lose or double it.
    private static IEnumerable<ChangePart> EndsOf(IReadOnlyList<ChangePart> parts, string id)
    {
        var own = parts.First(part => part.Id == id);
        var isMove = own.OldText.Length == 0 || own.NewText.Length == 0;
        return parts.Where(part => part == own || (isMove && (part.OldText, part.NewText) == (own.NewText, own.OldText)));
    }

    private static string OwnerOf(string id) => id.Split('.')[0];

    private static Ruling Storing(Change change, System.Text.Json.Nodes.JsonNode? value, Evidence? misfit) =>
        value is null || System.Text.Json.Nodes.JsonNode.DeepEquals(value, change.OldValue) ? new(Takes: false) : new(Takes: true, value, misfit);

    // Null while a held text has parts that are not decided.
    private Ruling? RulingOn(Change change, Decision? decision)
    {
        switch (decision)
        {
            case { Kind: DecisionKind.Write, Text: { } text }:
                var example = change.OldValue ?? change.BaseValue ?? change.NewValue;
                var conversion = Conversion.Of(text, type: null, example, new NumberContext(Culture, change.OldValue));
                return Storing(change, conversion.Value, conversion.Evidence.Holds ? conversion.Evidence : null);
            case not null:
                return new Ruling(decision.Kind == DecisionKind.Take, OverrulesSchema: change.Code == TypeMessages.InvalidCode);
            default:
                var parts = TextParts.Of(change)!;
                return change.IsHeld && !parts.Parts.All(part => Decisions.ContainsKey(part.Id))
                    ? null
                    : Storing(change, parts.With(part => Decisions.GetValueOrDefault(part.Id) != Decision.Drop), null);
        }
    }
}
