using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>Says which texts of a loop's items tell which item each is.</summary>
internal sealed class ItemFields
{
    private readonly Variable item;
    private readonly HashSet<Node> computed = [];

    public ItemFields(LoopView view)
    {
        item = view.Node.Source.Item;
        foreach (var old in view.Olds.Where(old => old.Entries.Any(written => written.Inputs.Count > 0)))
        {
            // A row's number, a total, or the anchor made of a name beside it follows from other things.
            var shown = old.Entries.Select(written => (written.Node as SlotNode)?.Path.Evaluate(old.Scope)).Select(old.Scope.Provenance.InData).ToHashSet();
            bool IsUnshownText(JsonNode input) => JsonText.IsString(input, out _) && !shown.Contains(old.Scope.Provenance.InData(input));
            computed.UnionWith(old.Entries.Where(written => written.Inputs.Any(IsUnshownText)).Select(written => written.Node));
        }

        // Nobody may change read-only text, so the first that no two items share is as good as an id.
        var candidates = view.Node.IsFixed ? view.Olds.Take(1).SelectMany(old => old.Entries).Select(written => written.Node) : [];
        bool TellsApart(Node node) => view.Olds.Select(old => old[node]?.Text).OfType<string>().Distinct().Count() == view.Olds.Count;
        Id = candidates.FirstOrDefault(node => node is ComputedNode { IsReadOnly: true } && TellsApart(node));
    }

    /// <summary>The read-only text that names each item, if there is one.</summary>
    public Node? Id { get; }

    public bool IsData(Node node) =>
        node is SlotNode or ComponentNode or ComputedNode { IsReadOnly: true } or ComputedNode { Format: not null } || computed.Contains(node);

    /// <summary>Null for a text that is not about the item.</summary>
    public string? NameOf(Node node) =>
        ListKeys.FieldOf(node, item) ?? (node is SlotNode { Path.IsLookup: false } || !IsData(node) ? null : $"<{node.Span.Start}>");
}
