using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Syntax;

/// <summary>The value is the given scalar, and of its type. Absent equals null.</summary>
internal sealed record EqualsTest(PathExpression Subject, JsonNode? Value) : Test
{
    public override bool Holds(Scope scope)
    {
        var actual = Subject.Evaluate(scope);
        if (actual is JsonValue first && Value is JsonValue second && first.TryGetValue(out string? text) && second.TryGetValue(out string? other))
        {
            return Accents.AreSame(text, other);
        }

        return actual?.GetValueKind() == JsonValueKind.Number && Value?.GetValueKind() == JsonValueKind.Number
            ? JsonNumber.ToDouble(actual) == JsonNumber.ToDouble(Value)
            : JsonNode.DeepEquals(actual, Value);
    }
}
