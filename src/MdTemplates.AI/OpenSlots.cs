using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Checking;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.AI;

/// <summary>Finds the values that a model could help with: those missing, lists that lost every item, those with uncertain edges, and the inputs of edited computed text.</summary>
internal static class OpenSlots
{
    public static List<OpenSlot> Of(Workspace work, string template)
    {
        var shown = new Disclosure(work);
        var slots = Missing(work, shown).Concat(Emptied(work, shown)).Concat(Doubtful(work, shown)).Concat(ComputedInputs(work, template));
        return [.. slots.Where(slot => slot.Draft.IsIn(work.Root) && slot.Draft.Parent is not null).Select((slot, index) => slot with { Index = index })];
    }

    private static IEnumerable<OpenSlot> Missing(Workspace work, Disclosure shown)
    {
        foreach (var (draft, node, _, cursor) in work.Missing.Where(missing => !missing.Draft.HasEdits))
        {
            if (node is LoopNode loop && OfLoop(loop, draft, cursor, work.Layout, shown) is { } list)
            {
                yield return list;
            }
            else if (node is SlotNode slot && Shape.OfSlot(slot, draft, work.Layout) is { } scalar)
            {
                yield return new OpenSlot(0, draft, scalar) { Shown = shown.OldValue(node, draft) };
            }
            else if (node is ConditionNode { Branches: [{ Test: TruthyTest }, _] } && draft.Example?.GetValueKind() is null or JsonValueKind.True or JsonValueKind.False)
            {
                yield return new OpenSlot(0, draft, Shape.Flag) { Shown = shown.OldValue(node, draft) };
            }
        }
    }

    // Prose in the place of a list reads as a list with no items, whose removal is held.
    private static IEnumerable<OpenSlot> Emptied(Workspace work, Disclosure shown) =>
        from loop in work.Bindings
        where loop is { Key: { Node: LoopNode, Items.Count: 0 }, Value: { Draft: not null, Cursor: not null } }
        let list = loop.Value.Draft!
        where list.Children.All(item => !item.HasEdits || item.Removal?.Evidence.Holds == true)
            && !work.Bindings.Any(other => other.Value.Draft == list && other.Key is { Node: LoopNode, Items.Count: > 0 })
        let slot = OfLoop((LoopNode)loop.Key.Node, list, loop.Value.Cursor!, work.Layout, shown)
        where slot is not null
        select slot;

    // A list is answered whole, which takes knowing its old items.
    private static OpenSlot? OfLoop(LoopNode loop, Draft list, Cursor cursor, Layout layout, Disclosure shown)
    {
        List<JsonNode?> items = list.Exists ? [.. loop.Source.Select(cursor.Scope).Select(item => item.Value)] : [];
        return Shape.OfLoop(loop, list, layout) is not { } shape || !items.TrueForAll(item => shown.Has(loop, item)) ? null : new OpenSlot(0, list, shape)
        {
            Shown = list.Exists ? new JsonArray([.. items.Select(shape.Element!.Project)]) : null,
            Loop = (loop, cursor),
        };
    }

    // Damaged text is no more the user's data for being read by a model.
    private static IEnumerable<OpenSlot> Doubtful(Workspace work, Disclosure shown) =>
        from binding in work.Bindings
        where binding is { Key.Node: SlotNode, Value: { IsUnchanged: false, Draft.IsKey: false } } && work.Match.Doubts.At(binding.Key.Tokens) is { Holds: true, IsDamage: false }
        let draft = binding.Value.Draft!
        let shape = Shape.OfSlot((SlotNode)binding.Key.Node, draft, work.Layout)
        where shape is not null
        select new OpenSlot(0, draft, shape) { Shown = shown.OldValue(binding.Key.Node, draft), Doubtful = binding.Key };

    // The template may show only a part of such an input, so its old value is not given out.
    private static IEnumerable<OpenSlot> ComputedInputs(Workspace work, string template)
    {
        var inputs = new Lazy<Inputs>(() => new Inputs(template, work.Template.Tree));
        foreach (var (found, binding) in work.Bindings)
        {
            if (found.Node is not ComputedNode { IsVolatile: false } node || binding is not { IsUnchanged: false, Cursor: { } cursor })
            {
                continue;
            }

            var computed = (node.Source, binding.OldText, Token.TextOf(work.Document.Slice(found.Tokens)).Trim(), work.Document.SpanOf(found.Tokens));
            foreach (var draft in inputs.Value.Of(node, VariablesOf(cursor.Scope)).Select(cursor.Resolve).OfType<Draft>().Distinct())
            {
                if (draft is { HasEdits: false, IsKey: false } && Shape.OfInput(draft) is { } shape)
                {
                    yield return new OpenSlot(0, draft, shape) { Computed = computed };
                }
            }
        }
    }

    private static List<Variable> VariablesOf(Scope scope) => scope.Variable is null ? [] : [.. VariablesOf(scope.Parent!), scope.Variable];
}
