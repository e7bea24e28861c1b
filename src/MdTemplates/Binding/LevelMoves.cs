using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Messages;

namespace MdTemplates.Binding;

/// <summary>
/// Loops are paired one depth at a time, so an item that was indented or outdented looks removed at one depth and new at another.
/// It keeps its hidden fields if it came whole, and is held otherwise.
/// </summary>
internal static class LevelMoves
{
    public static void Bind(Workspace work)
    {
        var added = work.Items.Values.Where(item => item is { Addition: not null, Seed: null } && item.IsIn(work.Root)).Distinct().ToList();
        if (work.Original is null || added.Count == 0)
        {
            return;
        }

        var gone = work.Root.Removed().Where(item => item.Sprout is null)
            .SelectMany(item => ItemsIn(item.Original, DepthOf(item)).Select(old => (Removed: item, old.Item, old.Depth)))
            .SelectMany(old => old.Item.Where(member => JsonText.IsString(member.Value, out _)).Select(member => (Name: (member.Key, $"{member.Value}"), old)))
            .ToLookup(each => each.Name, each => each.old);
        var arrivals = added.ToLookup(NameOf);
        HashSet<Draft> whole = [];
        foreach (var item in added.Where(item => NameOf(item).Text.Length > 0 && !whole.Any(item.IsIn)))
        {
            var olds = gone[NameOf(item)].Where(old => old.Depth != DepthOf(item) && HasHidden(old.Item, item)).ToList();
            var isWhole = olds is [var only] && arrivals[NameOf(item)].Count() == 1 && Shows(item, only.Item)
                && !item.Weakest.And(only.Removed.Removal!.Evidence).Holds;
            if (isWhole)
            {
                item.Propose(item.Addition!.With(Evidence.MovedBetweenLists) with { Value = olds[0].Item.DeepClone() });
                whole.Add(item);
            }
            else if (olds.Count > 0)
            {
                item.Doubt(IdentityMessages.OtherLevel);
                olds.ForEach(old => old.Removed.Hold(IdentityMessages.OtherLevel));
            }
        }
    }

    private static int DepthOf(Draft draft) => draft.Parent is null ? 0 : DepthOf(draft.Parent) + 1;

    private static (string Field, string Text) NameOf(Draft item) =>
        item.Children.FirstOrDefault(field => JsonText.IsString(field.Value?.Value, out _)) is { Step.Name: { } name } first
            ? (name, $"{first.Value!.Value}") : ("", "");

    private static IEnumerable<(JsonObject Item, int Depth)> ItemsIn(JsonNode? value, int depth) =>
        JsonText.ValuesOf(value).SelectMany(inner => ItemsIn(inner, depth + 1)).Concat(value is JsonObject item ? [(item, depth)] : []);

    private static bool HasHidden(JsonObject old, Draft item) => old.Any(member => !item.Children.Any(field => field.Step.Name == member.Key));

    // Whether all that the page says of a new item is true of the old one, whose lists it shows in full.
    private static bool Shows(Draft draft, JsonNode? old)
    {
        if (draft.Value is { } proposal)
        {
            return JsonNode.DeepEquals(proposal.Value, old) || (old is null && proposal.Value?.ToString() is "" or "[]");
        }

        if (draft.Orderings is [var order, ..])
        {
            return order.Items.Count == JsonText.ValuesOf(old).Count() && order.Items.Zip(JsonText.ValuesOf(old)).All(pair => Shows(pair.First, pair.Second));
        }

        return draft.Children.All(field => Shows(field, field.Step.TryGet(old, out var value) ? value : null));
    }
}
