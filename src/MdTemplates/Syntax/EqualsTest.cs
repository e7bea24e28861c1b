using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>The value is the given scalar, and of its type. Absent equals null.</summary>
internal sealed record EqualsTest(PathExpression Subject, JsonNode? Value) : Test
{
    public override bool Holds(Scope scope)
    {
        var actual = Subject.Evaluate(scope);
        return actual?.GetValueKind() == JsonValueKind.Number && Value?.GetValueKind() == JsonValueKind.Number
            ? JsonNumber.ToDouble(actual) == JsonNumber.ToDouble(Value)
            : JsonNode.DeepEquals(actual, Value);
    }
}
