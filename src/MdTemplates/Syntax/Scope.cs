using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Syntax;

/// <summary>What expressions see during one render: the data, and the current item of each enclosing loop.</summary>
internal sealed class Scope
{
    private Dictionary<Variable, Scope>? lookups;
    private Provenance? provenance;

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

    /// <summary>Whatever the dialect keeps with it; on the root, for the length of one render.</summary>
    public object? State { get; set; }

    /// <summary>On the root: what the render under way may still do.</summary>
    public RenderBudget? Budget { get; set; }

    /// <summary>On the root: the render is for a sync, which asks what each computed text was made of.</summary>
    public bool IsTraced { get; init; }

    /// <summary>On the root of a trial render: the uses of a partial by itself that are reached, and not yet written out.</summary>
    public HashSet<string>? Stops { get; init; }

    public Provenance Provenance => Root.provenance ??= new Provenance(Root.Value) { IsListening = Root.IsTraced };

    /// <summary>The list or object that has the item.</summary>
    public JsonNode? Collection { get; private init; }

    /// <summary>For a lookup, what it found.</summary>
    public Finding? Finding { get; private init; }

    /// <summary>Where the data has the value.</summary>
    public Origin? Origin => Finding is not null ? Finding.Origin : Provenance.Of(Collection, Key is null ? new PathStep(Index) : new PathStep(Key));

    public Scope With(Variable variable, JsonNode? value, int index, string? key, JsonNode? collection = null) =>
        new(this) { Variable = variable, Value = value, Index = index, Key = key, Collection = collection };

    /// <summary>The result of a lookup, if it has been made here or further out.</summary>
    public Scope? Known(Variable lookup) => lookups?.GetValueOrDefault(lookup) ?? Parent?.Known(lookup);

    /// <summary>The scope that binds the variable; the root for none. A lookup is made once, since Scriban's variables may change later.</summary>
    public Scope Of(Variable? variable)
    {
        if (variable?.Find is not null)
        {
            return Known(variable) ?? LookUp(variable);
        }

        var scope = this;
        while (scope.Variable != variable && scope.Parent is not null)
        {
            scope = scope.Parent;
        }

        return scope;
    }

    private Scope LookUp(Variable lookup)
    {
        var mark = Provenance.Mark;
        var finding = lookup.Find!(this) with { Inputs = Provenance.ReadSince(mark) };
        return (lookups ??= [])[lookup] = new Scope(this) { Variable = lookup, Value = finding.Value, Finding = finding };
    }
}
