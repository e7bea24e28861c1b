using System.Text.Json.Nodes;
using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>Drafts the edits of changed windows. The trace says which value each one is.</summary>
internal static class WindowBinder
{
    /// <summary>Null when a window shows something that is no place in the data.</summary>
    public static List<SlotEdit>? Bind(CompiledTemplate template, ChangedPage page, Draft root)
    {
        List<SlotEdit> edits = [];
        foreach (var window in page.Windows)
        {
            var slot = (SlotNode)window.Value.Node;
            var cursor = window.Items.Aggregate(new Cursor(root, page.Original.Trace), (outer, each) => Enter(outer, each.Loop, each.Item));
            if (cursor.Resolve(slot.Path) is not { IsKey: false, Original: null or JsonValue } draft || !draft.IsIn(root))
            {
                return null;
            }

            var context = template.Layout.ContextOf(slot);
            var stored = SlotEdit.StoredText(slot, draft, window.Value.Text, template.Tree.Dialect);
            var shown = SourceText.WithoutPrefix(page.Original.Source[window.Value.Start..window.Value.End], context.Prefix);
            var typed = SourceText.WithoutPrefix(page.Text[window.Start..window.End], context.Prefix);
            edits.Add(new SlotEdit(slot, context, draft, stored, new ValueText(TypedText.Of(stored, shown, typed, context)), page.SpanOf(window.Value))
            {
                Source = page.Text[window.Start..window.End],
                IsFound = cursor.Finds(draft, slot),
            });
            edits[^1].Propose(Evidence.Exact, weighsLoss: page.Declared != EditedBy.Hand);
            for (var item = cursor.Draft; item is not null; item = item.Parent)
            {
                item.Doubt(item.IsItem ? Evidence.SimilarItem : Evidence.Exact);
            }
        }

        return edits;
    }

    /// <summary>The cursor inside an item that the render wrote.</summary>
    public static Cursor Enter(Cursor cursor, Written loop, Trace item)
    {
        var source = ((LoopNode)loop.Node).Source;
        var own = loop.Node is LoopNode { IsFixed: false, Source.Collection: PathExpression path } ? cursor.Resolve(path) : null;
        var collection = own ?? new Draft(item.Scope.Collection, exists: true);
        collection.KeyFields ??= source.Key;
        var draft = collection[item.Scope.Key is { } key ? new PathStep(key) : new PathStep(item.Scope.Index)];
        (draft.IsItem, draft.OldIndex) = (true, item.Scope.Index);
        return cursor.Enter((LoopNode)loop.Node, draft, item.Scope.Key is not null, item);
    }
}
