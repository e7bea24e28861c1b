using System.Text.Json;
using MdTemplates.Data;

namespace MdTemplates.Syntax;

/// <summary>The value counts as true. Absent, null and false never do.</summary>
/// <param name="Subject">The value.</param>
/// <param name="BlankIsFalse">So do not <c>""</c> and <c>0</c>, as in JavaScript.</param>
internal sealed record TruthyTest(PathExpression Subject, bool BlankIsFalse) : Test
{
    public override bool Holds(Scope scope) => Subject.Evaluate(scope) is { } value && value.GetValueKind() switch
    {
        JsonValueKind.False or JsonValueKind.Null => false,
        JsonValueKind.String => !BlankIsFalse || value.GetValue<string>().Length > 0,
        JsonValueKind.Number => !BlankIsFalse || JsonNumber.ToDouble(value) != 0,
        _ => true,
    };
}
