using System.Text.Json;
using MdTemplates.Data;
using MdTemplates.Matching;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>One loop's view of a collection: the items that it rendered, and those that the document has now.</summary>
internal sealed class LoopView
{
    public LoopView(LoopNode node, Found found, Written? old, Cursor cursor)
    {
        (Node, Found, Cursor, WasRendered) = (node, found, cursor, old is not null);
        Olds = old?.Items ?? [];
        Items = found.Items.ConvertAll(reading => new ViewItem(reading));
        var own = node is { IsFixed: false, Source.Collection: PathExpression path } ? cursor.Resolve(path) : null;

        // Changes of a computed or fixed collection go to a draft that is never applied, and the closing check reports them.
        Collection = own ?? new Draft(Olds.Count > 0 ? Olds[0].Scope.Collection : null, exists: true);
        IsEditable = own?.IsIn(cursor.Root) == true;
        if (IsEditable && cursor.Doubt is { } doubt && !Collection.IsIn(cursor.Draft))
        {
            Collection.Doubt(doubt);
        }

        IsObject = Collection.Kind == JsonValueKind.Null ? node.Source.IsObject : Collection.Kind == JsonValueKind.Object;
    }

    public LoopNode Node { get; }

    public Found Found { get; }

    public Cursor Cursor { get; }

    public Draft Collection { get; }

    public bool IsEditable { get; }

    public bool IsObject { get; }

    public ItemFields Fields => field ??= new ItemFields(this);

    /// <summary>It was inside an item that is gone, and only offers its items to other loops.</summary>
    public bool IsOrphan { get; init; }

    public bool WasRendered { get; }

    public IReadOnlyList<Trace> Olds { get; }

    public List<ViewItem> Items { get; }

    /// <summary>The indexes in <see cref="Olds"/> of the items that went to another loop.</summary>
    public HashSet<int> Departed { get; } = [];

    public Draft DraftOf(int old)
    {
        var scope = Olds[old].Scope;
        var draft = Collection[scope.Key is { } key ? new PathStep(key) : new PathStep(scope.Index)];
        (draft.IsItem, draft.OldIndex) = (true, scope.Index);
        return draft;
    }
}
