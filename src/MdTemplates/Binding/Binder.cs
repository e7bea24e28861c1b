using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>Walks the template with what was rendered and what was read, and drafts an edit wherever they differ.</summary>
internal sealed class Binder
{
    private readonly Workspace work;
    private readonly ValueBinder values;
    private readonly Assumptions assumptions;
    private List<LoopView> loops = [];

    private Binder(Workspace work) => (this.work, values, assumptions) = (work, new ValueBinder(work), new Assumptions());

    public static void Bind(Workspace work)
    {
        var binder = new Binder(work);
        binder.Bind(work.Template.Tree.Nodes, work.Match.Reading, work.Original?.Trace, new Cursor(work.Root, work.Original?.Trace));

        // All the loops of one depth are paired together, because an item may have moved from one to another.
        while (binder.loops.Count > 0)
        {
            (var wave, binder.loops) = (binder.loops, []);
            new ListBinder(work).Bind(wave);
            wave.ForEach(binder.BindItems);
        }

        binder.values.Carried.Settle();
        binder.assumptions.Settle();
        LevelMoves.Bind(work);
    }

    // A question holds the edits of its own item. Those that go to other places, and those of a list that cannot be asked about, are held here.
    private static Evidence? DoubtOf(LoopView view, ViewItem item) => item.Draft switch
    {
        { Question: not null } => view.IsEditable ? IdentityMessages.Waits : IdentityMessages.Unrecognised,
        { IsGuess: true, Original: null } when !view.IsEditable => IdentityMessages.Unrecognised,
        _ => null,
    };

    private void BindItems(LoopView view)
    {
        foreach (var item in view.Items)
        {
            var cursor = view.Cursor.Enter(view.Node, item.Draft!, view.IsObject, item.Trace, DoubtOf(view, item));
            work.Items[item.Reading] = item.Draft!;
            if (item.HasEntered && view.Node.Source.Filter is { } filter)
            {
                assumptions.Make(filter, true, cursor, new Proposal(null, item.Evidence, work.Document.SpanOf(item.Reading.Tokens)), []);
            }

            Bind(view.Node.Body, item.Reading, item.Trace, cursor);
        }

        // The lists inside a removed item are gone with it, but their items may turn up elsewhere.
        foreach (var old in Enumerable.Range(0, view.Olds.Count).Except(view.Items.Select(item => item.Pair.Old)).Except(view.Departed))
        {
            var cursor = view.Cursor.Enter(view.Node, view.DraftOf(old), view.IsObject, view.Olds[old]);
            loops.AddRange(work.Original!.Visible(view.Olds[old]).Where(written => written.Node is LoopNode && !work.Layout.IsHole(written.Node))
                .Select(written => new LoopView((LoopNode)written.Node, new Found(written.Node), written, cursor) { IsOrphan = true }));
        }
    }

    private void Bind(IReadOnlyList<Node> nodes, Reading reading, Trace? trace, Cursor cursor)
    {
        var place = new TokenRange(reading.Tokens.Start, reading.Tokens.Start);
        for (var i = 0; i < nodes.Count; i++)
        {
            var node = nodes[i];
            if (node is TextNode || !work.Layout.IsPlaced(node))
            {
                continue;
            }

            var (found, old) = (reading[node], trace?[node]);
            if (found is null || (found.Tokens.IsEmpty && work.Match.Doubts.Has(Evidence.Missing, found.Tokens)))
            {
                Miss(node, old, cursor, found?.Tokens ?? place);
                MissComputed(node, trace, found?.Tokens ?? place);
                continue;
            }

            place = new TokenRange(found.Tokens.End, found.Tokens.End);
            if (work.Layout.IsHole(node))
            {
                values.Bind(found, old, cursor);
            }
            else if (node is LoopNode loop)
            {
                loops.Add(new LoopView(loop, found, old, cursor));
            }
            else
            {
                BindCondition((ConditionNode)node, found, old, reading, trace, cursor);
            }
        }
    }

    private void BindCondition(ConditionNode condition, Found found, Written? old, Reading reading, Trace? trace, Cursor cursor)
    {
        var evidence = work.Match.Doubts.At(found.Tokens).And(old?.Branch == found.Branch ? null : work.Match.Doubts.OfOriginal(old)).And(cursor.DoubtOutside);
        var subject = Test.SubjectOf(condition.Branches[0].Test!) is { } path ? cursor.Resolve(path) : null;
        work.Bindings[found] = new Bound(subject, old?.Branch == found.Branch);
        if (subject is not null && !Assumptions.IsShown(subject, condition.Children, cursor))
        {
            work.Fields.Add((subject, found.Tokens, old?.Branch == found.Branch ? Evidence.Exact : evidence));
        }

        if (old?.Branch != found.Branch)
        {
            var proposal = new Proposal(null, evidence, work.Document.SpanOf(found.Tokens));
            for (var i = 0; i <= found.Branch && condition.Branches[i].Test is { } test; i++)
            {
                assumptions.Make(test, i == found.Branch, cursor, proposal, [.. condition.Children]);
            }

            if (old is not null)
            {
                EmptyGuardedLoops(condition, old.Branch, found, trace!, cursor);
            }
        }

        Bind(condition.Branches[found.Branch].Body, reading, trace, cursor);
    }

    // A branch that shows a list only when it has items went, so the items did.
    private void EmptyGuardedLoops(ConditionNode condition, int oldBranch, Found found, Trace trace, Cursor cursor)
    {
        var guarded = condition.Branches.SelectMany(branch => Assumptions.ListsOf(branch.Test)).ToList();
        foreach (var loop in Node.Flatten(condition.Branches[oldBranch].Body).OfType<LoopNode>())
        {
            if (trace[loop] is { } old && !work.Layout.IsHole(loop) && loop.Source.Collection is PathExpression path && guarded.Exists(path.IsSameAs))
            {
                loops.Add(new LoopView(loop, new Found(loop) { Tokens = found.Tokens }, old, cursor));
            }
        }
    }

    // Computed text has no slot to be missed by, and the next render would bring it back unannounced.
    private void MissComputed(Node node, Trace? trace, TokenRange place)
    {
        foreach (var computed in Node.Flatten([node]).OfType<ComputedNode>())
        {
            if (trace?[computed] is { } shown && !work.Original!.TokensOf(shown).IsEmpty)
            {
                work.Diagnostics.Add(computed.IsReadOnly
                    ? DocumentMessages.ReadOnlyEdited(work.Document, place, shown.Text)
                    : DocumentMessages.ComputedEdited(work.Document, place, shown.Text));
            }
        }
    }

    // Nothing is missing where nothing was shown.
    private void Miss(Node node, Written? old, Cursor cursor, TokenRange place)
    {
        if (old is not null && work.Original!.TokensOf(old).IsEmpty)
        {
            return;
        }

        var subjects = node switch
        {
            SlotNode slot => [slot.Path],
            LoopNode loop => [loop.Source.Collection],
            ComponentNode component => component.Attributes.Values.AsEnumerable<Expression?>(),
            ConditionNode condition when Node.Flatten(condition.Children).Any(child => child is SlotNode or LoopNode) => [],
            ConditionNode condition => [Test.SubjectOf(condition.Branches[0].Test!)],
            _ => [],
        };
        work.Missing.AddRange(subjects.OfType<PathExpression>().Select(cursor.Resolve).OfType<Draft>().Select(draft => (draft, node, place, cursor)));
        if (node is ConditionNode parent)
        {
            foreach (var child in parent.Branches[old?.Branch ?? 0].Body.Where(work.Layout.IsPlaced))
            {
                Miss(child, null, cursor, place);
            }
        }
    }
}
