using System.Text.Json.Nodes;
using MdTemplates.Data;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Finds where the data has an expression's value, even a null or absent one.</summary>
internal static class ScriptLocator
{
    /// <param name="context">The one that has just evaluated it.</param>
    /// <param name="expression">Null if only the value is known.</param>
    /// <param name="value">Its value.</param>
    public static Finding Find(RenderContext context, ScriptExpression? expression, object? value)
    {
        var provenance = context.Place.Scope!.Provenance;
        if (expression.Unwrap() is ScriptThisExpression)
        {
            return new Finding(provenance.Data, null);
        }

        var origin = provenance.Of(value) ?? (expression.Walk().Any(HasEffect) ? null : ByOwner(context, expression.Unwrap()));
        return new Finding(origin?.Value ?? provenance.NodeOf(value) ?? context.Values.ToJson(value), origin);
    }

    // The owner is evaluated a second time.
    private static bool HasEffect(ScriptNode node) => NameFlow.TargetOf(node) is not null;

    private static Origin? ByOwner(RenderContext context, ScriptExpression? expression)
    {
        var (loop, scope) = (context.Place.Loop, context.Place.Scope!);
        var variable = expression.Owner() is { } entry && expression.MemberName() == Variable.EntryValue ? entry : expression;
        if (variable is ScriptVariableGlobal { Name: var name } && loop?.Find(name) is { } items && scope.Of(items.Item) is var item
            && item.Key is null == ReferenceEquals(variable, expression))
        {
            return item.Origin;
        }

        var key = expression.MemberName() ?? (expression is ScriptIndexerExpression { Index: { } found } ? context.Evaluate(found) : null);
        var owner = expression.Owner() is { } target ? scope.Provenance.NodeOf(context.Evaluate(target)) : null;
        return (owner, key) switch
        {
            (JsonArray, int index and >= 0) => scope.Provenance.Of(owner, new PathStep(index)),
            (JsonObject, not null) => scope.Provenance.Of(owner, new PathStep(context.ObjectToString(key) ?? "")),
            _ when expression is ScriptVariableGlobal member => scope.Provenance.Of(scope.Root.Value, new PathStep(member.Name)),
            _ => null,
        };
    }
}
