using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>A constant.</summary>
internal sealed class LiteralExpression(JsonNode? value) : Expression
{
    public JsonNode? Value { get; } = value;

    public override JsonNode? Evaluate(Scope scope) => Value;
}
