using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Matching;

/// <summary>
/// Decides whether the render's trace is the only reading of a page with changed windows: each window is still all of its value,
/// in the same item. It never gives another reading; that takes the whole page.
/// </summary>
internal sealed class WindowMatcher(CompiledTemplate template, ChangedPage changed, SyncOptions options)
{
    private readonly Rendition original = changed.Original;
    private readonly string page = changed.Text;
    private readonly EditedBy editedBy = options.EditedBy;
    private readonly bool hasSeveral = changed.Windows.Count > 1;
    private readonly WindowIdentity identity = new(changed, options);
    private readonly List<BlockAlignment> excerpts = [];

    /// <summary>The changed parts of the windows, parsed; null when the whole page must be read.</summary>
    public List<BlockAlignment>? Read() => changed.Windows.TrueForAll(IsCertain) && excerpts.TrueForAll(changed.Agrees) ? excerpts : null;

    private bool IsCertain(Window window)
    {
        var (slot, context) = ((SlotNode)window.Value.Node, template.Layout.ContextOf(window.Value.Node));
        var isText = context.IsMarkdown || context.Kind is ContextKind.CodeBlock or ContextKind.CodeSpan;
        return isText && !slot.IsPlain && !page.AsSpan(window.Start..window.End).IsWhiteSpace()
            && window.Changes.TrueForAll(change => StaysInside(window, change, context) && NeedsNoContext(change))
            && window.Items.All(each => identity.IsSameItem(window, each.Loop, each.Item))
            && Excerpts.Of(window, original.Source, page, context.Prefix)
            .All(each => each.Blocks is { } blocks && IsEdit(blocks, context, each.IsFirst, each.IsLast));
    }

    // A value that shares its line could be giving text to a neighbour, or to a part of the template that was not shown.
    private bool StaysInside(Window window, Hunk change, SlotContext context)
    {
        var gone = original.Source.AsSpan(change.OldStart..change.OldEnd);
        var typed = page.AsSpan(change.NewStart..change.NewEnd);
        if (context.IsAlone)
        {
            return context.Kind is ContextKind.Block or ContextKind.CodeBlock || !typed.ContainsAny('\n', '\r');
        }

        var value = window.Value;
        var isInMiddle = original.Source.AsSpan(value.Start..change.OldStart).Trim().Contains(' ')
            && original.Source.AsSpan(change.OldEnd..value.End).Trim().Contains(' ');
        var hasFreeEdges = !window.Trace.Entries.Any(other => other != value && (other.Start == value.End || other.End == value.Start))
            && !(window.Items is [.., var (loop, _)] && ((LoopNode)loop.Node).Body is [SlotNode] && ((LoopNode)loop.Node).Separator is null);
        return Words.ArePlain(gone, isInMiddle) && Words.ArePlain(typed, isInMiddle) && (isInMiddle || hasFreeEdges);
    }

    // What a link means may depend on a definition elsewhere; an editor's marks may be its own; a page may be cut off at its end.
    private bool NeedsNoContext(Hunk change)
    {
        var gone = original.Source.AsSpan(change.OldStart..change.OldEnd);
        var typed = page.AsSpan(change.NewStart..change.NewEnd);
        var endsPage = original.Source.AsSpan(change.OldEnd).IsWhiteSpace();
        return (editedBy != EditedBy.Editor || (Words.ArePlain(gone) && Words.ArePlain(typed)))
            && (editedBy == EditedBy.Hand || !endsPage || (Words.ArePlain(gone, withSpaces: false) && !typed.IsEmpty))
            && !typed.Contains('\r')
            && !((gone.ContainsAny('[', ']') || typed.ContainsAny('[', ']')) && original.Source.Contains("]:", StringComparison.Ordinal));
    }

    private bool IsEdit(BlockAlignment blocks, SlotContext context, bool isFirst, bool isLast)
    {
        excerpts.Add(blocks);
        var all = Enumerable.Range(0, blocks.Pairs.Length);
        var isRespelled = editedBy != EditedBy.Hand && (blocks.Gaps.Count == 0 || all.Any(index => blocks.IsRespelled(index) || blocks.IsRespaced(index)));

        // Text that is replaced in one window may have gone to another.
        var weakest = hasSeveral ? PairBasis.Similar : PairBasis.Position;
        bool Keeps(Index end) => blocks.Pairs.Length > 0 && blocks.OldBlocks.Count > 0 && blocks.Pairs[end] is var pair && pair.Basis >= weakest
            && pair.Old == end.GetOffset(blocks.OldBlocks.Count) && IsOfSameKind(blocks, end.GetOffset(blocks.Pairs.Length));

        bool IsOwn(int index) =>
            (blocks.Pairs[index].Basis >= PairBasis.Similar && IsOfSameKind(blocks, index) && !Token.IsHeading(blocks.New[blocks.NewBlocks[index]]))
            || blocks.Pairs[index].Basis == PairBasis.Equal
            || (context.Prefix.Length == 0 && !Matcher.CouldTake(template.Pattern, blocks.New, blocks.NewBlocks[index]));

        return !isRespelled && blocks.Old.Definitions.Count + blocks.New.Definitions.Count == 0
            && (!isFirst || Keeps(0)) && (!isLast || Keeps(^1)) && (context.Kind != ContextKind.Block || all.All(IsOwn));
    }

    private static bool IsOfSameKind(BlockAlignment blocks, int index) =>
        blocks.New[blocks.NewBlocks[index]] == blocks.Old[blocks.OldBlocks[blocks.Pairs[index].Old]];
}
