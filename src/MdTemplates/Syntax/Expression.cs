using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>Something that gives a value. Only a <see cref="PathExpression"/> can be run backwards.</summary>
internal abstract class Expression
{
    /// <summary>The value, which may be part of the data and must not be changed. Absent is null.</summary>
    public abstract JsonNode? Evaluate(Scope scope);
}
