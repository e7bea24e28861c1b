using System.Text.Json.Nodes;
using MdTemplates.Syntax.Composition;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Lowers an expression whose value is written.</summary>
internal sealed class ValueLowering(ScriptCompiler compiler, TestLowering tests)
{
    public IReadOnlyList<Node> Lower(ScriptExpression written, bool isPlain = false)
    {
        var expression = written.Unwrap() ?? written;
        var span = compiler.Source.Span(expression);
        return expression switch
        {
            _ when compiler.Places.PathOf(expression) is { } path => [new SlotNode(path, span) { IsPlain = isPlain }],
            _ when compiler.Arguments(expression, "text") is [var value] => Lower(value, isPlain: true),
            _ when FixedText(expression, isPlain) is { } text => NodeLists.Merge([new TextNode(compiler.Indent.Inside(text, expression), span)]),
            _ when !isPlain && compiler.Given?.Find(expression) is LiteralExpression { Value: JsonValue constant } =>
                NodeLists.Merge([new TextNode(ScribanDialect.Instance.Format(constant), span)]),
            _ when Invertible(expression, isPlain, span) is { } call => [call],
            ScriptInterpolatedStringExpression text => NodeLists.Merge(text.Parts.SelectMany(part => Lower(part, isPlain))),
            ScriptInterpolatedExpression { Expression: { } part } => Lower(part, isPlain),
            _ when compiler.Names.MayWriteText(expression) => [compiler.Node(expression, isPlain ? ComputedKind.Value : ComputedKind.Markup, isPlain)],
            _ when Addends(expression) is { Count: > 1 } addends && addends.TrueForAll(CanStandAlone) =>
                NodeLists.Merge(addends.SelectMany(part => Lower(part, isPlain))),
            ScriptConditionalExpression { Condition: { } test, ThenValue: { } then, ElseValue: { } otherwise } when !compiler.Names.MayWrite(test) =>
                [new ConditionNode([new(tests.Lower(test), Lower(then, isPlain)), new(null, Lower(otherwise, isPlain))], span)],
            ScriptBinaryExpression { Operator: ScriptBinaryOperator.EmptyCoalescing } when Alternatives(expression) is var alternatives
                && alternatives.SkipLast(1).All(value => compiler.Path(value) is not null) && compiler.Names.IsRepeatable(expression) =>
                FirstPresent(alternatives, path => new EqualsTest(path, null), isPlain, span),
            _ when compiler.Arguments(expression, "object.default") is [var value, _] alternatives
                && compiler.Path(value) is not null && compiler.Names.IsRepeatable(expression) =>
                FirstPresent(alternatives, path => Test.Either(new EqualsTest(path, null), new EqualsTest(path, "")), isPlain, span),
            _ when compiler.Arguments(expression, "array.join") is [var list, var separator]
                && Items(list) is { } items && FixedText(separator, isPlain: false) is { } text =>
                [Join(items, text.Length == 0 ? null : new TextNode(text, compiler.Source.Span(separator)), isPlain, span)],
            _ => [compiler.Node(expression, ComputedKind.Value, isPlain)],
        };
    }

    /// <summary>The text of a scalar literal, unless <c>text</c> has markup in it to escape.</summary>
    private static string? FixedText(ScriptExpression expression, bool isPlain) =>
        ScriptCompiler.Literal(expression) is { Value: null or JsonValue } literal && ScribanDialect.Instance.Format(literal.Value) is var text
        && !(isPlain && text.Any(character => character is not (' ' or ',') && !char.IsLetterOrDigit(character)))
            ? text
            : null;

    private static ScriptExpression[] Alternatives(ScriptExpression expression) =>
        expression.Unwrap() is ScriptBinaryExpression { Operator: ScriptBinaryOperator.EmptyCoalescing, Left: { } left, Right: { } right }
            ? [.. Alternatives(left), .. Alternatives(right)]
            : [expression];

    // With a text on either side, + joins.
    private static List<ScriptExpression> Addends(ScriptExpression expression) =>
        expression.Unwrap() is ScriptBinaryExpression { Operator: ScriptBinaryOperator.Add, Left: { } left, Right: { } right }
        && Addends(left) is var before && (before.Count > 1 || IsText(left) || IsText(right))
            ? [.. before, right]
            : [expression];

    private static bool IsText(ScriptExpression expression) => expression.Unwrap() is ScriptLiteral { Value: string };

    // As a part of one value these are escaped, and as the template's own text they would not be.
    private static bool CanStandAlone(ScriptExpression addend) =>
        addend.Unwrap() is not ScriptLiteral { Value: string text } || !text.AsSpan().ContainsAny("|\n`");

    private static LoopNode Join(ItemSource items, TextNode? separator, bool isPlain, SourceSpan span) =>
        new(items, [new SlotNode(new PathExpression(items.Item, []), span) { IsPlain = isPlain }], separator, span);

    private ItemSource? Items(ScriptExpression list) =>
        compiler.Places.Arranged(list, new Variable("item")) ?? (compiler.Places.PathOf(list) is { } path ? new ItemSource(path, new Variable("item")) : null);

    private ComponentNode? Invertible(ScriptExpression call, bool isPlain, SourceSpan span) => compiler.Composer.Functions.Values
        .Select(function => compiler.Arguments(call, function.Name) is { } arguments
            ? InvertibleCall.Lower(function, [.. arguments.Select(compiler.Expression)], ScribanDialect.Instance, span, isPlain)
            : null)
        .FirstOrDefault(node => node is not null);

    private IReadOnlyList<Node> FirstPresent(ScriptExpression[] alternatives, Func<PathExpression, Test> isMissing, bool isPlain, SourceSpan span)
    {
        if (alternatives is not [var first, _, ..] || compiler.Path(first) is not { } path)
        {
            return Lower(alternatives[0], isPlain);
        }

        if (alternatives is [_, var fallback] && FixedText(fallback, isPlain) is { } text)
        {
            return [new SlotNode(path, span) { IsPlain = isPlain, Default = new SlotDefault(text, isMissing(path), ScriptCompiler.Literal(fallback)?.Value) }];
        }

        Branch present = new(Test.Not(isMissing(path)), Lower(first, isPlain));
        return [new ConditionNode([present, new(null, FirstPresent(alternatives[1..], isMissing, isPlain, span))], span)];
    }
}
