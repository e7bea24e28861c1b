using MdTemplates.Data;
using MdTemplates.Syntax;

namespace MdTemplates.Binding;

/// <summary>The drafts that paths lead to at one point of the template, as a <see cref="Scope"/> gives their values.</summary>
internal sealed class Cursor(Scope scope, Draft draft, Cursor? parent = null)
{
    /// <summary>The original values. An added item is null in it.</summary>
    public Scope Scope { get; } = scope;

    public Draft Draft { get; } = draft;

    public Draft Root => Parent?.Root ?? Draft;

    private Cursor? Parent { get; } = parent;

    public Cursor Enter(Variable variable, Draft item, bool isEntry) =>
        new(Scope.With(variable, item.Original, item.Step.Index, isEntry ? item.Step.Name ?? "" : null), item, this);

    /// <summary>Null for a path that names no place in the data, as a whole entry does.</summary>
    public Draft? Resolve(PathExpression path)
    {
        var start = this;
        while (start.Scope.Variable != path.Root && start.Parent is not null)
        {
            start = start.Parent;
        }

        if (start.Scope.Key is null && !path.IsOfEntry)
        {
            // With no original, only a type can say that a leading "data" is an alias and not a member.
            var hasAlias = path.HasAliasFor(start.Draft.Original) && (start.Draft.Exists || start.Draft.Type?.Lacks(path.Steps[0].Name!) == true);
            return Follow(start.Draft, path.Steps, hasAlias ? 1 : 0);
        }

        return path.Steps switch
        {
            [{ Name: Variable.EntryKey }] when start.Scope.Key is not null => start.Draft.Key,
            [{ Name: Variable.EntryValue }, ..] => Follow(start.Draft, path.Steps, 1),
            _ => null,
        };
    }

    private static Draft Follow(Draft draft, IReadOnlyList<PathStep> steps, int first)
    {
        for (var i = first; i < steps.Count; i++)
        {
            draft = draft[steps[i]];
        }

        return draft;
    }
}
