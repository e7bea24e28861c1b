using MdTemplates.Alignment;
using MdTemplates.Binding;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Merging;

/// <summary>Lists where a page with changed windows shows each value, from the render's trace.</summary>
internal sealed class TraceFields(Rendition original, string page, List<Window> windows, Draft root)
{
    private readonly LineMap lines = new(page);
    private readonly List<FieldReading> fields = [];

    public List<FieldReading> List()
    {
        Add(original.Trace, new Cursor(new Scope(root.Original), root));
        return fields;
    }

    private void Add(Trace trace, Cursor? cursor)
    {
        foreach (var written in cursor is null ? [] : original.Visible(trace))
        {
            foreach (var item in original.IsHole(written) ? [] : written.Items)
            {
                Add(item, WindowBinder.Enter(cursor, written, item));
            }

            foreach (var draft in ShownBy(written, cursor!).OfType<Draft>())
            {
                var evidence = draft.EvidenceFor(Evidence.Exact);
                var span = WindowBinder.SpanOf(lines, page, InPage(written.Start), InPage(written.End));
                fields.Add(new FieldReading(draft.Path, span, evidence.Confidence, evidence.Reason));
            }
        }
    }

    private IEnumerable<Draft?> ShownBy(Written written, Cursor cursor) => written.Node switch
    {
        SlotNode slot => new[] { cursor.Resolve(slot.Path) },
        ComponentNode component => ComponentBinder.TargetsOf(component, cursor).Select(target => (Draft?)target.Draft),
        ConditionNode condition when !original.IsHole(written) && Test.SubjectOf(condition.Branches[0].Test!) is { } path
            && cursor.Resolve(path) is { } subject && !Assumptions.IsShown(subject, condition.Children, cursor) => [subject],
        _ => [],
    };

    private int InPage(int offset)
    {
        var before = Search.First(windows.Count, i => windows[i].Value.End > offset) - 1;
        return before < 0 ? offset : offset + windows[before].End - windows[before].Value.End;
    }
}
