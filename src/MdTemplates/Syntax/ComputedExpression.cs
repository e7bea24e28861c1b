using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>An expression that only its own language can evaluate.</summary>
internal sealed class ComputedExpression(Func<Scope, JsonNode?> evaluate) : Expression
{
    public override JsonNode? Evaluate(Scope scope) => evaluate(scope);
}
