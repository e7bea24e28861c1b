using MdTemplates.Syntax.Functions;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lowers a term that stands in the document: to nodes that read backwards where it can, and else to a computed one.</summary>
internal sealed class ContentLowering
{
    private readonly MdxSource source;
    private readonly Evaluator evaluator;
    private readonly TestLowering tests;
    private readonly LoopLowering loops;
    private readonly ComponentLowering components;

    public ContentLowering(MdxSource source, IComponentExpander expander)
    {
        this.source = source;
        evaluator = new Evaluator(source);
        tests = new TestLowering(source, evaluator);
        loops = new LoopLowering(source, evaluator, tests, this);
        components = new ComponentLowering(source, evaluator, tests.Selections, expander, this);
    }

    public MdxSource Source => source;

    public Evaluator Evaluator => evaluator;

    public TestLowering Tests => tests;

    public PlaceLowering Places => tests.Selections.Places;

    public static bool IsNothing(Term term) => term is LiteralTerm { Value: null or Undefined or false or "" } or MarkupTerm { Parts: [] };

    public IReadOnlyList<Node> Lower(Term term, Surroundings around) => term switch
    {
        _ when IsNothing(term) => [],
        LiteralTerm or TextTerm => [Fixed(FixedText(term) ?? "", term, around)],
        _ when Places.PathOf(term, around.Names) is { } path => [new SlotNode(path, source.Span(term)) { IsPlain = around.IsPlain }],
        _ when around.Names.Resolve(term) is { Argument: { } argument } => argument.Content(around),
        _ when around.Names.Resolve(term) is { IsConstant: true } constant => NodeLists.Merge([Fixed(Show(constant.Read(new Frame(new Scope(data: null)))), term, around)]),
        MarkupTerm { Kind: MarkupKind.Block } block => NodeLists.Indent(LowerSequence(block.Parts, around.AtMargin), around.Prefix),
        MarkupTerm markup => LowerSequence(markup.Parts, around),
        ComponentTerm tag when source.Module.Imports.TryGetValue(tag.Name, out var partial) => partial is null ? [] : components.LowerPartial(tag, partial, around),
        ComponentTerm component => NodeLists.Indent(NodeLists.Merge(components.Lower(component, around.Names)), around.Prefix),
        ConditionalTerm choice => Choose(tests.Lower(choice.Test, around.Names), Lower(choice.Then, around), Lower(choice.Else, around), term),
        BinaryTerm { Operator: "&&" } guard => Choose(tests.Lower(guard.Left, around.Names), Lower(guard.Right, around), [], term),
        BinaryTerm { Operator: "??" or "||" } fallback => LowerFallback(fallback, around),
        BinaryTerm { Operator: "+" } when IsText(term, around.Names) => LowerSequence([.. Addends(term, around.Names)], around),
        _ when PlainOperand(term, around.Names) is { } operand => Lower(operand, around with { IsPlain = true }),
        CallTerm call when components.LowerInvertible(call, around) is { } editable => [editable],
        CallTerm call when loops.Lower(call, around) is { } loop => loop,
        _ => [Computed(term, around)],
    };

    private static string Show(object? value) =>
        value is double number ? JsNumber.Format(number) : MdxDialect.Instance.Format(JsValue.ToJson(value));

    private static string? FixedText(Term term) => term is LiteralTerm literal ? JsValue.ToContent(literal.Value) : (term as TextTerm)?.Text;

    private static bool NeedsEscaping(string text, Surroundings around) => around.IsPlain && text.Any(ValueNode.MarkupCharacters.Contains);

    private static Term? PlainOperand(Term term, Names names) =>
        term is CallTerm { Arguments: [var operand and not SpreadTerm] } call && names.GlobalName(call.Callee) == "text" ? operand : null;

    /// <summary>Whether the term is a string whatever the data, so that <c>+</c> next to it joins.</summary>
    private static bool IsText(Term term, Names names) => term switch
    {
        LiteralTerm { Value: string } or MarkupTerm or CallTerm { Method: "join" } => true,
        BinaryTerm { Operator: "+" } sum => IsText(sum.Right, names) || IsText(sum.Left, names),
        ConditionalTerm choice => IsText(choice.Then, names) && IsText(choice.Else, names),
        _ => PlainOperand(term, names) is not null,
    };

    private static IEnumerable<Term> Addends(Term term, Names names) =>
        term is BinaryTerm { Operator: "+" } sum && IsText(sum, names) ? Addends(sum.Left, names).Append(sum.Right) : [term];

    private static string? PrefixOf(IReadOnlyList<Term> parts, int index, string? outer) =>
        index == 0 ? outer
        : FixedText(parts[index - 1]) is not { } before ? null
        : index == 1 && outer is not null ? LineText.TrailingPrefix(outer + before, startsLine: true)
        : LineText.TrailingPrefix(before, startsLine: false);

    private static bool EndsLine(IReadOnlyList<Term> parts, int index, bool outer) =>
        index == parts.Count - 1 ? outer
        : FixedText(parts[index + 1]) is { } after && (LineText.LeadingBreak(after) > 0 || (outer && index == parts.Count - 2 && string.IsNullOrWhiteSpace(after)));

    private ComputedNode Computed(Term term, Surroundings around) => new(source.Spelling(term), evaluator.Compile(term, around.Names, Show), source.Span(term))
    {
        IsPlain = around.IsPlain,
        IsReadOnly = term is CallTerm call && around.Names.GlobalName(call.Callee) is DataFunctions.ReadOnly and var name && source.Composer.Calls(name),
        Format = new FormatLowering(source, Places).Of(term, around.Names),
    };

    private List<Node> LowerSequence(IReadOnlyList<Term> parts, Surroundings around) => NodeLists.Merge(parts.SelectMany((part, index) =>
        Lower(part, around with { Prefix = PrefixOf(parts, index, around.Prefix), EndsLine = EndsLine(parts, index, around.EndsLine) })));

    /// <summary>Only the renderer knows how to escape for the context, so plain text with markup in it goes there as a value.</summary>
    private Node Fixed(string text, Term term, Surroundings around) => NeedsEscaping(text, around)
        ? new ComputedNode(source.Spelling(term), _ => text, source.Span(term)) { IsPlain = true }
        : new TextNode(text, source.Span(term));

    private IReadOnlyList<Node> Choose(Test test, IReadOnlyList<Node> then, IReadOnlyList<Node> otherwise, Term term) =>
        [new ConditionNode([new Branch(test, then), .. otherwise is [ConditionNode chain] ? chain.Branches : [new Branch(null, otherwise)]], source.Span(term))];

    private IReadOnlyList<Node> LowerFallback(BinaryTerm term, Surroundings around)
    {
        if (term.Left is BinaryTerm inner && inner.Operator == term.Operator)
        {
            return LowerFallback(term with { Left = inner.Left, Right = term with { Left = inner.Right, Start = inner.Right.Start } }, around);
        }

        switch (around.Names.Resolve(term.Left))
        {
            case { Argument: { IsMarkup: true } markup }:
                return term.Operator == "??" ? markup.Content(around) : Choose(markup.Test(), markup.Content(around), Lower(term.Right, around), term);
            case { IsConstant: true } constant:
                var known = constant.Read(new Frame(new Scope(data: null)));
                return Lower((term.Operator == "??" ? !JsValue.IsMissing(known) : JsValue.IsTruthy(known)) ? term.Left : term.Right, around);
        }

        var plain = PlainOperand(term.Left, around.Names);
        var subject = plain ?? term.Left;
        var path = Places.PathOf(subject, around.Names);
        if (path is null && !HoldsStructure(term, around.Names))
        {
            return [Computed(term, around)];
        }

        var isPresent = term.Operator == "??" ? tests.IsPresent(subject, around.Names) : tests.Lower(subject, around.Names);
        if (path is not null && term.Right is LiteralTerm { Value: var literal } && JsValue.ToContent(literal) is var text && !NeedsEscaping(text, around))
        {
            var fallback = term.Operator == "??" && JsValue.IsMissing(literal) ? null : new SlotDefault(text, Test.Not(isPresent), JsValue.ToJson(literal));
            return [new SlotNode(path, source.Span(term)) { IsPlain = around.IsPlain || plain is not null, Default = fallback }];
        }

        return Choose(isPresent, Lower(term.Left, around), Lower(term.Right, around), term);
    }

    /// <summary>Whether a fallback is more than one computed value with a constant to stand in for it.</summary>
    private static bool HoldsStructure(BinaryTerm fallback, Names names) =>
        fallback.Right is not LiteralTerm
        || fallback.Left is MarkupTerm or ConditionalTerm or BinaryTerm { Operator: "&&" or "||" or "??" } or CallTerm { Method: "join" or "map" }
        || PlainOperand(fallback.Left, names) is not null;
}
