using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lowers what a condition or a filter asks.</summary>
internal sealed class TestLowering
{
    private readonly MdxSource source;
    private readonly Evaluator evaluator;

    public TestLowering(MdxSource source, Evaluator evaluator)
    {
        this.source = source;
        this.evaluator = evaluator;
        Selections = new SelectionLowering(source, evaluator, this, new PlaceLowering(source, evaluator));
    }

    public SelectionLowering Selections { get; }

    public Test Lower(Term term, Names names) => term switch
    {
        _ when names.PathOf(term) is { } path => new TruthyTest(path, BlankIsFalse: true),
        _ when names.Resolve(term) is { Argument: { } argument } => argument.Test(),
        UnaryTerm { Operator: "!" } negation => Test.Not(Lower(negation.Operand, names)),
        BinaryTerm { Operator: "&&" } both => new BothTest(Lower(both.Left, names), Lower(both.Right, names)),
        BinaryTerm { Operator: "||" } either => Test.Either(Lower(either.Left, names), Lower(either.Right, names)),
        BinaryTerm { Operator: "??", Right: LiteralTerm fallback } blank when !JsValue.IsTruthy(fallback.Value) => Lower(blank.Left, names),
        BinaryTerm { Operator: "===" or "==", Right: LiteralTerm { Value: 0d } } first when names.Resolve(first.Left) is { PositionOf: { } item } =>
            Computed(term, names, JsValue.IsTruthy) with { FirstOf = item },
        BinaryTerm { Right: LiteralTerm right } pair when Compare(pair.Left, pair.Operator, right.Value, names) is { } test => test,
        BinaryTerm { Left: LiteralTerm left } pair when Compare(pair.Right, Mirror(pair.Operator), left.Value, names) is { } test => test,
        MarkupTerm { Kind: not MarkupKind.Literal } or ComponentTerm => new ComputedTest(source.Spelling(term), _ => true),
        CallTerm { Method: "some" } call when Selections.Filtered(call, names) is { } items => new AnyItemsTest(items),
        CallTerm { Method: "join" } call when Joined(call, names) is { } items => new AnyItemsTest(items),
        _ => (Test?)HasItems(term, names) ?? Computed(term, names, JsValue.IsTruthy),
    };

    /// <summary>The test under which <c>??</c> takes its left side.</summary>
    public Test IsPresent(Term term, Names names) =>
        term is CallTerm { Method: "join" or "map" or "filter" or "slice", Receiver: { } list } ? IsPresent(list, names)
        : names.PathOf(term) is { } path ? new NotTest(new EqualsTest(path, null))
        : Computed(term, names, value => !JsValue.IsMissing(value));

    private static string Mirror(string symbol) => symbol switch { "<" => ">", ">" => "<", "<=" => ">=", ">=" => "<=", _ => symbol };

    private ComputedTest Computed(Term term, Names names, Func<object?, bool> holds) => new(source.Spelling(term), evaluator.Compile(term, names, holds));

    private ItemSource? Joined(CallTerm join, Names names) =>
        (join.Receiver is CallTerm { Method: "map" } map ? map.Receiver : join.Receiver) is { } list ? Selections.OfData(list, names) : null;

    private Test? Compare(Term subject, string symbol, object? literal, Names names)
    {
        if (names.PathOf(subject) is not { } path)
        {
            return (symbol, literal) switch
            {
                (">" or "!==" or "!=", 0d) or (">=", 1d) => HasItems(subject, names),
                ("===" or "==" or "<=", 0d) or ("<", 1d) when HasItems(subject, names) is { } hasItems => Test.Not(hasItems),
                _ => null,
            };
        }

        // EqualsTest compares types, and takes absent for null: it serves only where JavaScript agrees.
        var agrees = symbol switch
        {
            "===" or "!==" => literal is string or bool || (literal is double number && double.IsFinite(number)),
            "==" or "!=" => JsValue.IsMissing(literal) || (literal is string word && double.IsNaN(JsNumber.Parse(word))),
            _ => false,
        };
        var equals = agrees ? new EqualsTest(path, JsValue.ToJson(literal)) : null;
        return equals is not null && symbol[0] == '!' ? Test.Not(equals) : equals;
    }

    private AnyItemsTest? HasItems(Term term, Names names) =>
        term is MemberTerm { Key: LiteralTerm { Value: "length" } } length && Selections.OfData(length.Target, names) is { } items
            ? new AnyItemsTest(items, items.IsObject ? null : Computed(term, names, JsValue.IsTruthy))
            : null;
}
