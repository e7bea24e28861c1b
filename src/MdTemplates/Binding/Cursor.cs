using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>The drafts that paths lead to at one point of the template, as a <see cref="Scope"/> gives their values.</summary>
internal sealed class Cursor
{
    private readonly Cursor? parent;
    private readonly Scope? render;

    /// <param name="root">The draft of all the data.</param>
    /// <param name="trace">What the page was rendered as, if it was.</param>
    public Cursor(Draft root, Trace? trace) => (Scope, Draft, Root, Rendered, render) = (new Scope(root.Original), root, root, trace?.Scope, trace?.Scope);

    private Cursor(Scope scope, Draft item, Cursor parent) =>
        (Scope, Draft, Root, this.parent, render, IsDetached) = (scope, item, parent.Root, parent, parent.render, !item.IsIn(parent.Root));

    /// <summary>The original values. An added item is null in it.</summary>
    public Scope Scope { get; }

    public Draft Draft { get; }

    public Draft Root { get; }

    /// <summary>The render's own scope here, which knows what each lookup found; null in an added item.</summary>
    public Scope? Rendered { get; private init; }

    /// <summary>Holds the edits made inside an item that may be another, wherever in the data they go.</summary>
    public Evidence? Doubt { get; private init; }

    /// <summary>The same for a fixed path, which needs it only where no question stands for the item.</summary>
    public Evidence? DoubtOutside => Doubt == IdentityMessages.Waits ? null : Doubt;

    /// <summary>The item of each enclosing loop, innermost first.</summary>
    public IEnumerable<Draft> Items => parent is null ? [] : parent.Items.Prepend(Draft);

    // The item's list cannot change, so its draft is never applied. The values in it may still be the data's.
    private bool IsDetached { get; }

    // Read-only text, or a key or a path of leaves(), names the item.
    private bool IsNamed { get; init; }

    /// <inheritdoc cref="SlotEdit.IsFound"/>
    public bool Finds(Draft value, ValueNode node) => !IsNamed && (IsDetached || node is not SlotNode { Path.IsLookup: false }) && value.Parent != Draft;

    public Cursor Enter(LoopNode loop, Draft item, bool isEntry, Trace? trace = null, Evidence? doubt = null) =>
        new(Scope.With(loop.Source.Item, item.Original, item.Step.Index, isEntry ? item.Step.Name ?? "" : null), item, this)
        {
            IsNamed = loop.IsFixed || render?.Provenance.Lends(item.Original) == true,
            Rendered = trace?.Scope,
            Doubt = Doubt ?? doubt,
        };

    /// <summary>Null for a path that names no place in the data, as a whole entry does.</summary>
    public Draft? Resolve(PathExpression path)
    {
        if (path.IsLookup)
        {
            return Rendered is not null && path.OriginIn(Rendered) is { } origin ? At(origin) : null;
        }

        var start = this;
        while (start.Scope.Variable != path.Root && start.parent is not null)
        {
            start = start.parent;
        }

        if (start.Scope.Key is null && !path.IsOfEntry)
        {
            // With no original, only a type can say that a leading "data" is an alias and not a member.
            var hasAlias = path.HasAliasFor(start.Draft.Original) && (start.Draft.Exists || start.Draft.Type?.Lacks(path.Steps[0].Name!) == true);
            return start.Follow(path.Steps, hasAlias ? 1 : 0);
        }

        return path.Steps switch
        {
            [{ Name: Variable.EntryKey }] when start.Scope.Key is not null => start.Draft.Key,
            [{ Name: Variable.EntryValue }, ..] => start.Follow(path.Steps, 1),
            _ => null,
        };
    }

    /// <summary>The draft of a value that the render read; null if it is none of the data's.</summary>
    public Draft? Of(JsonNode value) => render?.Provenance.Of(value) is { } origin ? At(origin) : null;

    private Draft At(Origin origin) => render!.Provenance.StepsTo(origin).Aggregate(Root, (owner, step) =>
    {
        owner[step].IsItem |= step.Name is null;
        return owner[step];
    });

    private Draft Follow(IReadOnlyList<PathStep> steps, int first)
    {
        var (draft, isDetached) = (Draft, IsDetached);
        for (var i = first; ; i++)
        {
            if (isDetached && draft.Addition is null && render?.Provenance.Of(draft.Parent?.Original, draft.Step) is { } origin)
            {
                (draft, isDetached) = (At(origin), false);
            }

            if (i == steps.Count)
            {
                return draft;
            }

            draft = draft[steps[i]];
        }
    }
}
