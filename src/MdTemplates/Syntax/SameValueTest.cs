using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>A field equals another value of the data. It is made true by giving the field that value.</summary>
internal sealed record SameValueTest(PathExpression Subject, Expression Wanted) : Test
{
    public const string NameOfAbsent = "undefined";
    public const string NameOfNull = "null";

    /// <summary>The other value is the name of a group, which is a text whatever the field's type.</summary>
    public bool IsGroup { get; init; }

    public static string GroupOf(PathExpression field, Scope scope) => !field.TryEvaluate(scope, out var value)
        ? NameOfAbsent
        : value is JsonValue ? value.ToString() : value?.ToJsonString() ?? NameOfNull;

    public override bool Holds(Scope scope) =>
        IsGroup ? GroupOf(Subject, scope) == Wanted.Evaluate(scope)?.ToString() : new EqualsTest(Subject, Wanted.Evaluate(scope)).Holds(scope);
}
