using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Syntax;

/// <summary>A place in the data, reached from its root or from a loop's item.</summary>
internal sealed class PathExpression(Variable? root, IReadOnlyList<PathStep> steps) : Expression
{
    public Variable? Root { get; } = root;

    public IReadOnlyList<PathStep> Steps { get; } = steps;

    /// <summary>It starts with an entry's <c>key</c> or <c>value</c> even when the collection is a list, whose keys are its indexes.</summary>
    public bool IsOfEntry { get; init; }

    /// <summary>Its root is found by computing.</summary>
    public bool IsLookup => Root?.Find is not null;

    public static PathExpression Lookup(string source, Func<Scope, Finding> find) => new(new Variable(source) { Find = find }, []);

    /// <summary>Where it leads in the data, also if nothing is there.</summary>
    public Origin? OriginIn(Scope scope)
    {
        var start = scope.Of(Root);
        var isEntry = start.Key is not null || IsOfEntry;
        if (isEntry && Steps is not [{ Name: Variable.EntryValue }, ..])
        {
            return null;
        }

        var way = Steps.Skip(isEntry || HasAliasFor(start.Value) ? 1 : 0).ToList();
        return way.Count == 0 ? start.Origin : scope.Provenance.Of(JsonSteps.Find(start.Value, way.SkipLast(1)), way[^1]);
    }

    public PathExpression Append(PathStep step) => new(Root, [.. Steps, step]) { IsOfEntry = IsOfEntry };

    public bool IsSameAs(PathExpression other) => Root == other.Root && Steps.SequenceEqual(other.Steps);

    /// <summary>Whether the path starts with <c>data</c> or <c>props</c> and that names the data itself.</summary>
    public bool HasAliasFor(JsonNode? data) =>
        Root is null && Steps is [{ Name: "data" or "props" } first, ..] && !first.TryGet(data, out _);

    public override JsonNode? Evaluate(Scope scope) => TryEvaluate(scope, out var value) ? value : null;

    /// <summary>False when the value is absent, as opposed to null.</summary>
    public bool TryEvaluate(Scope scope, out JsonNode? value)
    {
        var start = scope.Of(Root);
        value = start.Value;
        var next = HasAliasFor(value) ? 1 : 0;
        if ((start.Key ?? (IsOfEntry ? start.Index.ToString(CultureInfo.InvariantCulture) : null)) is { } key)
        {
            next = 1;
            switch (Steps)
            {
                case []:
                    value = new JsonObject { [Variable.EntryKey] = key, [Variable.EntryValue] = value?.DeepClone() };
                    break;
                case [{ Name: Variable.EntryKey }, ..]:
                    value = key;
                    break;
                case not [{ Name: Variable.EntryValue }, ..]:
                    value = null;
                    return false;
            }
        }

        for (; next < Steps.Count; next++)
        {
            if (!Steps[next].TryGet(value, out value))
            {
                return false;
            }
        }

        return true;
    }

    public override string ToString() => Steps.Aggregate(Root?.Name ?? "", (path, step) => step.AppendTo(path));
}
