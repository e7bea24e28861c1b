using MdTemplates.Alignment;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>Lists the values that a rendered page shows, from its trace.</summary>
internal static class TraceFields
{
    /// <summary>In the page's order. Only the loops' items that pass the test are entered.</summary>
    public static IEnumerable<(Draft Draft, Written Written)> Of(Rendition original, Draft root, Func<Trace, bool> enters) =>
        Of(original, original.Trace, new Cursor(root, original.Trace), enters).Where(field => field.Item1.IsIn(root));

    private static IEnumerable<(Draft, Written)> Of(Rendition original, Trace trace, Cursor cursor, Func<Trace, bool> enters) =>
        original.Visible(trace).SelectMany(written => written.Node is LoopNode && !original.IsHole(written)
            ? written.Items.Where(enters).SelectMany(item => Of(original, item, WindowBinder.Enter(cursor, written, item), enters))
            : ShownBy(written, cursor, original).OfType<Draft>().Select(draft => (draft, written)));

    private static IEnumerable<Draft?> ShownBy(Written written, Cursor cursor, Rendition original) => written.Node switch
    {
        SlotNode slot => new[] { cursor.Resolve(slot.Path) },
        ComputedNode { Format: { } format } => [cursor.Resolve(format.Input)],
        ComponentNode component => ComponentBinder.TargetsOf(component, cursor).Select(target => (Draft?)target.Draft),
        ConditionNode condition when !original.IsHole(written) && Test.SubjectOf(condition.Branches[0].Test!) is { } path
            && cursor.Resolve(path) is { } subject && !Assumptions.IsShown(subject, condition.Children, cursor) => [subject],
        _ => [],
    };
}
