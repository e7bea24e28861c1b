using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>What the caller has said about which item is which. Its paths count in the current data, and are traced to the original's items.</summary>
internal sealed class Answers
{
    private readonly HashSet<JsonNode> same = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<JsonNode> replaced = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<JsonNode> accepted = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<JsonNode, int[]> partners = new(ReferenceEqualityComparer.Instance);
    private readonly JsonNode? original;
    private readonly JsonNode? current;

    public Answers(SyncOptions options, JsonNode? original)
    {
        (this.original, current) = (original, options.AnswersIn ?? options.Current ?? original);
        Keys = new ListKeys(options.Keys, original);
        TakesGuesses = options.TakesGuesses;
        same.UnionWith(options.SameItems.Select(path => WayTo(path)[^1]).OfType<JsonNode>());
        replaced.UnionWith(options.NewItems.Select(path => WayTo(path)[^1]).OfType<JsonNode>());
        foreach (var way in options.Accept.Select(WayTo))
        {
            // To accept a change inside an item is to say that the item stays.
            same.UnionWith(way.OfType<JsonNode>());
            accepted.UnionWith(way[^1..].OfType<JsonNode>());
        }
    }

    public ListKeys Keys { get; }

    /// <inheritdoc cref="SyncOptions.TakesGuesses"/>
    public bool TakesGuesses { get; }

    public bool IsNew(JsonNode? old) => old is not null && replaced.Contains(old);

    public bool IsSame(JsonNode? old) => old is not null && !replaced.Contains(old) && (same.Contains(old) || IsAccepted(old));

    private bool IsAccepted(JsonNode? value) => value is not null && (accepted.Contains(value) || IsAccepted(value.Parent));

    // The original's values along a path, from the root on.
    private List<JsonNode?> WayTo(string path)
    {
        var now = current;
        List<JsonNode?> way = [original];
        foreach (var step in DataPath.Parse(path))
        {
            var oldStep = way[^1] is JsonArray olds && now is JsonArray items && olds != items && step.Name is null && step.Index < items.Count
                ? new PathStep(PartnersOf(olds, items)[step.Index])
                : step;
            way.Add(oldStep.TryGet(way[^1], out var old) ? old : null);
            now = step.TryGet(now, out var next) ? next : null;
        }

        return way;
    }

    private int[] PartnersOf(JsonArray olds, JsonArray items) => partners.TryGetValue(olds, out var known)
        ? known
        : partners[olds] = Array.ConvertAll(JsonText.PairItems(olds, items, Keys.Of(olds)), pair => pair.Old);
}
