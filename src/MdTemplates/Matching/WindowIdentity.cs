using System.Text.Json.Nodes;
using MdTemplates.Alignment;
using MdTemplates.Data;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>Decides whether an item with a changed window is beyond doubt the item that was rendered.</summary>
internal sealed class WindowIdentity(ChangedPage changed, SyncOptions options)
{
    private readonly Dictionary<Written, (IReadOnlyList<string> Fields, Dictionary<string, int> Counts)> keys = [];
    private readonly Dictionary<(Written Loop, Node Slot), HashSet<string>> texts = [];

    private ListKeys Declared => field ??= new ListKeys(options.Keys, changed.Original.Trace.Scope.Value);

    /// <summary>The item's key is untouched and names no other item, or the item is only this text.</summary>
    public bool IsSameItem(Window window, Written loop, Trace item)
    {
        // Only the whole page's binder knows the caller's answers, and hands the options' keys on to a three-way merge.
        if (options.NewItems.Count > 0 || (options.Keys is { Count: > 0 } && options.Base is not null))
        {
            return false;
        }

        // The read-only text of such an item is untouched, and names it.
        if (((LoopNode)loop.Node).IsFixed && !((LoopNode)loop.Node).Body.OfType<SlotNode>().Any(slot => slot.Path.Steps is [{ Name: Variable.EntryKey }]))
        {
            return item.Entries.Any(entry => entry is { Node: ComputedNode { IsReadOnly: true }, Text.Length: > 0 });
        }

        if (((SlotNode)window.Value.Node).Path.IsLookup)
        {
            return false;
        }

        if (item.Scope is { Value: JsonValue, Key: null })
        {
            return true;
        }

        var variable = ((LoopNode)loop.Node).Source.Item;
        var (fields, counts) = keys.TryGetValue(loop, out var known) ? known : keys[loop] = KeyOf(loop, variable);
        var isKeyEdited = ListKeys.FieldOf(window.Value.Node, variable) is { } name
            && (fields.Contains(name) || ItemKey.NamesAmong([name]).Count > 0 || JsonText.IdNames.Contains(name));
        return !isKeyEdited && TextOf(item, variable, fields) is { Length: > 0 } key && counts[key] == 1 && !TookFromSibling(window, loop);
    }

    private static PairItem Describe(Trace item, Variable variable) => new("")
    {
        Fields = [.. item.Entries.Select(entry => (Name: ListKeys.FieldOf(entry.Node, variable)!, entry.Text)).Where(field => field.Name is not null)],
    };

    private static string TextOf(Trace item, Variable variable, IReadOnlyList<string> fields)
    {
        if (fields is not [var only])
        {
            return Describe(item, variable).TextOf(fields);
        }

        for (var i = 0; i < item.Entries.Count; i++)
        {
            if (ListKeys.FieldOf(item.Entries[i].Node, variable) == only)
            {
                return item.Entries[i].Text;
            }
        }

        return "";
    }

    private (IReadOnlyList<string>, Dictionary<string, int>) KeyOf(Written loop, Variable variable)
    {
        Dictionary<string, int> Count(IReadOnlyList<string> fields) => loop.Items.Tally(item => TextOf(item, variable, fields));

        // Most lists are told apart by a name in front, and then the other fields need no look.
        var declared = options.Keys is null ? ((LoopNode)loop.Node).Source.Key : Declared.Of(loop.Items[0].Scope.Value?.Parent, ((LoopNode)loop.Node).Source);
        if (declared is null && Describe(loop.Items[0], variable).Fields is [var (name, text), ..] && ItemKey.HasWords(text)
            && Count([name]) is var counts && counts.Count == loop.Items.Count)
        {
            return ([name], counts);
        }

        // A key that follows a number holds only together with that.
        var key = ItemKey.Of([.. loop.Items.Select(item => Describe(item, variable))], declared);
        IReadOnlyList<string> all = key.FollowsNumber ? [.. key.Fields.Union([key.Shown[0]])] : key.Fields;
        return (all, Count(all));
    }

    // A text that another item had may say that this is that item, if that one changed too.
    private bool TookFromSibling(Window window, Written loop)
    {
        var slot = window.Value.Node;
        if (changed.Windows.Count == 1)
        {
            return false;
        }

        if (!texts.TryGetValue((loop, slot), out var olds))
        {
            var values = loop.Items.Select(item => item[slot]).OfType<Written>();
            texts[(loop, slot)] = olds = [.. values.Select(value => changed.Original.Source[value.Start..value.End])];
        }

        return olds.Count > 0 && olds.Contains(changed.Text[window.Start..window.End].Trim());
    }
}
