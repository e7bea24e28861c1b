using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>What expressions see during one render: the data, and the current item of each enclosing loop.</summary>
internal sealed class Scope
{
    public Scope(JsonNode? data)
    {
        Root = this;
        Value = data;
    }

    private Scope(Scope parent)
    {
        Root = parent.Root;
        Parent = parent;
    }

    /// <summary>The outermost scope, whose <see cref="Value"/> is the data.</summary>
    public Scope Root { get; }

    public Scope? Parent { get; }

    public Variable? Variable { get; private init; }

    /// <summary>The item, or the entry's value.</summary>
    public JsonNode? Value { get; private init; }

    /// <summary>The entry's key; null for a list's item.</summary>
    public string? Key { get; private init; }

    /// <summary>The item's index in its collection.</summary>
    public int Index { get; private init; }

    /// <summary>The item's index among those shown.</summary>
    public int Position { get; set; }

    /// <summary>How many items are shown.</summary>
    public int Count { get; set; }

    /// <summary>On the root: whatever the dialect keeps for the length of one render.</summary>
    public object? State { get; set; }

    /// <summary>On the root: what the render under way may still do.</summary>
    public RenderBudget? Budget { get; set; }

    public Scope With(Variable variable, JsonNode? value, int index, string? key) =>
        new(this) { Variable = variable, Value = value, Index = index, Key = key };

    /// <summary>The scope that binds the variable; the root for none.</summary>
    public Scope Of(Variable? variable)
    {
        var scope = this;
        while (scope.Variable != variable && scope.Parent is not null)
        {
            scope = scope.Parent;
        }

        return scope;
    }
}
