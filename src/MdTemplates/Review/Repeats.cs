using MdTemplates.Binding;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.Review;

/// <summary>What a page shows twice may be changed in one place, unless that place suggests that only it was meant.</summary>
internal static class Repeats
{
    public static void Check(Workspace work)
    {
        var untouched = work.Edits.Count == 0
            ? [] : work.Bindings.Where(each => each is { Key.Node: SlotNode, Value.IsUnchanged: true }).Select(each => each.Value.Draft).ToHashSet();
        foreach (var (edit, _) in work.Edits.Where(each => untouched.Contains(each.Edit.Draft) && OnlyGains(each.Edit.Old, each.Edit.New.Text)))
        {
            edit.Draft.Hold(Evidence.GainedOnce);
        }

        // An index or a list of links cannot give a whole item, nor the order of the fuller list beside it.
        var loops = work.Bindings.Where(each => each is { Key.Node: LoopNode { Source: { Filter: null, Limit: null } }, Value.Draft: not null });
        foreach (var views in loops.GroupBy(each => each.Value.Draft!).Where(views => views.Any(view => view.Value.IsUnchanged)))
        {
            var kept = views.Where(view => view.Value.IsUnchanged).SelectMany(view => FieldsOf(view.Key.Node)).ToHashSet();
            var edited = views.Where(view => !view.Value.IsUnchanged).SelectMany(view => FieldsOf(view.Key.Node)).ToHashSet();
            var items = (views.Key.Orderings ?? [])
                .SelectMany(order => order.Items.Where(item => item.Addition is not null || (kept.Count > edited.Count && order.Moves.ContainsKey(item))));
            foreach (var item in kept.IsSubsetOf(edited) ? [] : items)
            {
                item.Doubt(Evidence.InOneList);
            }
        }
    }

    private static IEnumerable<string> FieldsOf(Node loop) => Node.Flatten(((LoopNode)loop).Body).OfType<SlotNode>()
        .Where(slot => slot.Path.Root == ((LoopNode)loop).Source.Item).Select(slot => Data.JsonSteps.Spell(slot.Path.Steps));

    // Words or markup were put around it, as when a sentence of the template was reworded.
    private static bool OnlyGains(string old, string text)
    {
        bool IsEdge(int inside, int outside) =>
            outside < 0 || outside >= text.Length || !char.IsLetterOrDigit(text[outside]) || Text.TextDiff.StandsAlone(text[inside]);
        var at = old.Length == 0 ? -1 : text.IndexOf(old, StringComparison.OrdinalIgnoreCase);
        var end = at + old.Length;
        var isLongerNumber = at >= 0 && text.All(c => char.IsDigit(c) || c is '.' or ',' or '-');
        return at >= 0 && text.Length > old.Length && !old.Contains('\n') && IsEdge(at, at - 1) && IsEdge(end - 1, end) && !isLongerNumber;
    }
}
