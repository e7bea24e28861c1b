using MdTemplates.Binding;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Review;

/// <summary>An edit must not make the page lose what it finds by a key, nor make up a list for a component that nobody knows.</summary>
internal static class Lookups
{
    /// <param name="node">A slot or a loop of the page.</param>
    /// <param name="binding">What became of it.</param>
    /// <param name="result">The render with every edit, at the node's place.</param>
    public static void HoldLostKeys(Node node, Bound binding, Trace result)
    {
        var path = (node as SlotNode)?.Path ?? (node as LoopNode)?.Source.Collection as PathExpression;
        if (path is not { IsLookup: true, Root: { } lookup } || binding.Cursor is not { Rendered: { } rendered } cursor
            || rendered.Known(lookup)?.Finding is not { Value: not null, Origin: not null } before || result.Scope.Known(lookup)?.Value is not null)
        {
            return;
        }

        List<Draft> keyed = [.. cursor.Items];
        for (var owner = binding.Draft; owner is not null; owner = owner.Parent)
        {
            keyed.Add(owner);
        }

        var keys = before.Inputs.Select(cursor.Of).OfType<Draft>().Where(input => input != binding.Draft && input.Value is not null);
        foreach (var key in keys.Concat(keyed.Where(entry => entry is { Renaming: not null, Addition: null }).Select(entry => entry.Key)))
        {
            key.Hold(Evidence.HidesLookup);
        }
    }

    public static void HoldUnknownLists(Workspace work)
    {
        foreach (var use in work.Template.Entities.Where(use => work.Original is not null && use.IsLackedBy(work.Root.Original)))
        {
            if (new Cursor(work.Root, null).Resolve(use.Field!) is { HasEdits: true, Type: null } list)
            {
                list.Doubt(Evidence.NoSuchList);
            }
        }
    }
}
