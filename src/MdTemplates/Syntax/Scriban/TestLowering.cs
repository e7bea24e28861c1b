using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Lowers conditions to tests that can be run backwards, where those mean what Scriban means.</summary>
internal sealed class TestLowering(ScriptCompiler compiler)
{
    /// <summary>One of the tests holds. The result is balanced, so that a long list makes no deep tree.</summary>
    public static Test Any(ReadOnlySpan<Test> tests) => tests.Length == 1 ? tests[0] : Test.Either(Any(tests[..(tests.Length / 2)]), Any(tests[(tests.Length / 2)..]));

    public Test Lower(ScriptExpression test) => test.Unwrap() switch
    {
        var subject when compiler.Path(subject) is { } path => new TruthyTest(path, BlankIsFalse: false),
        ScriptUnaryExpression { Operator: ScriptUnaryOperator.Not, Right: { } operand } => Test.Not(Lower(operand)),
        ScriptBinaryExpression { Operator: ScriptBinaryOperator.And, Left: { } left, Right: { } right } => new BothTest(Lower(left), Lower(right)),
        ScriptBinaryExpression { Operator: ScriptBinaryOperator.Or, Left: { } left, Right: { } right } => Test.Either(Lower(left), Lower(right)),
        ScriptIsEmptyExpression empty when compiler.Path(empty.Target) is { } list => HasItems(list, false, test),
        ScriptBinaryExpression comparison when (Compare(comparison.Left, comparison.Operator, comparison.Right, test)
            ?? Compare(comparison.Right, Mirror(comparison.Operator), comparison.Left, test)) is { } lowered => lowered,
        _ => compiler.Test(test),
    };

    /// <summary>The test of one value of a <c>when</c>.</summary>
    public Test When(ScriptExpression subject, ScriptExpression value)
    {
        if (Equal(subject, value) is { } equal)
        {
            return equal;
        }

        compiler.CheckCalls(subject);
        return new ComputedTest(
            $"{compiler.Source.Spelling(subject)} == {compiler.Source.Spelling(value)}",
            compiler.Compile(value, context =>
                ScriptBinaryExpression.Evaluate(context, value.Span, ScriptBinaryOperator.CompareEqual, context.Evaluate(subject), context.Evaluate(value)) is true));
    }

    private Test? Compare(ScriptExpression? subject, ScriptBinaryOperator comparison, ScriptExpression? other, ScriptExpression whole)
    {
        if (Counted(subject.Unwrap()) is { } counted && other.Unwrap() is ScriptLiteral { Value: int count })
        {
            return (comparison, count) switch
            {
                (ScriptBinaryOperator.CompareGreater or ScriptBinaryOperator.CompareNotEqual, 0) or (ScriptBinaryOperator.CompareGreaterOrEqual, 1) => HasItems(counted, true, whole),
                (ScriptBinaryOperator.CompareEqual or ScriptBinaryOperator.CompareLessOrEqual, 0) or (ScriptBinaryOperator.CompareLess, 1) => HasItems(counted, false, whole),
                _ => null,
            };
        }

        if (comparison is not (ScriptBinaryOperator.CompareEqual or ScriptBinaryOperator.CompareNotEqual))
        {
            return null;
        }

        var isNegated = comparison == ScriptBinaryOperator.CompareNotEqual;
        if (other.Unwrap() is ScriptVariableGlobal { Name: "empty" } empty && compiler.Path(empty) is { Root: null })
        {
            return compiler.Path(subject) is { } list ? HasItems(list, isNegated, whole) : null;
        }

        return Equal(subject, other) is not { } equal ? null : isNegated ? Test.Not(equal) : equal;
    }

    /// <summary>The list in <c>xs.size</c> or <c>xs | array.size</c>.</summary>
    private PathExpression? Counted(ScriptExpression? size) =>
        size is ScriptMemberExpression { Member.Name: "size", Target: not ScriptThisExpression } member ? compiler.Path(member.Target)
        : compiler.Arguments(size, "array.size") is [var list] ? compiler.Path(list)
        : null;

    /// <summary>For a value that is no list, such as a text or a missing one, Scriban still decides.</summary>
    private Test HasItems(PathExpression list, bool expected, ScriptExpression whole)
    {
        var items = new ItemSource(list, new Variable("item"));
        return expected ? new AnyItemsTest(items, compiler.Test(whole)) : new NotTest(new AnyItemsTest(items, new NotTest(compiler.Test(whole))));
    }

    private Test? Equal(ScriptExpression? subject, ScriptExpression? other)
    {
        if (compiler.Path(subject) is not { } path || ScriptCompiler.Literal(other) is not { Value: null or JsonValue } literal)
        {
            return null;
        }

        var same = new EqualsTest(path, literal.Value);
        return Twin(literal.Value) is { } twin ? Test.Either(same, new EqualsTest(path, twin)) : same;
    }

    /// <summary>Scriban compares as text when either side is text, so <c>200</c> equals <c>'200'</c>.</summary>
    private static JsonNode? Twin(JsonNode? literal) => literal?.GetValueKind() switch
    {
        JsonValueKind.Number => literal.ToJsonString(),
        JsonValueKind.String => literal.GetValue<string>() switch
        {
            "true" => true,
            "false" => false,
            var text when double.TryParse(text, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                && number.ToString(CultureInfo.InvariantCulture) == text => number,
            _ => (JsonNode?)null,
        },
        _ => null,
    };

    private static ScriptBinaryOperator Mirror(ScriptBinaryOperator comparison) => comparison switch
    {
        ScriptBinaryOperator.CompareLess => ScriptBinaryOperator.CompareGreater,
        ScriptBinaryOperator.CompareGreater => ScriptBinaryOperator.CompareLess,
        ScriptBinaryOperator.CompareLessOrEqual => ScriptBinaryOperator.CompareGreaterOrEqual,
        ScriptBinaryOperator.CompareGreaterOrEqual => ScriptBinaryOperator.CompareLessOrEqual,
        _ => comparison,
    };
}
