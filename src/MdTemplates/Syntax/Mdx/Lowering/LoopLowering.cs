using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lowers <c>map</c> and <c>join</c> to loops.</summary>
internal sealed class LoopLowering(MdxSource source, Evaluator evaluator, TestLowering tests, ContentLowering content)
{
    /// <summary>The loop that the call stands for; null if it is none.</summary>
    public IReadOnlyList<Node>? Lower(CallTerm call, Surroundings around) => call switch
    {
        // This is a replacement in one text, whose edits can be carried.
        { Method: "join", Receiver: CallTerm { Method: "split" }, Arguments: [LiteralTerm { Value: " " or "" }] } => null,
        { Method: "join", Receiver: { } list, Arguments: [] } => LowerJoined(list, new TextNode(",", source.Span(call)), call, around),
        { Method: "join", Receiver: { } list, Arguments: [LiteralTerm { Value: string text } separator] } =>
            LowerJoined(list, new TextNode(text, source.Span(separator)), call, around),
        { Method: "map", Receiver: { } list, Arguments: [ArrowTerm function] } => LowerUnjoined(list, function, call, around),
        _ => null,
    };

    /// <summary>A body that writes something only under a test: the test, whether it is negated, and what is written.</summary>
    private static (Term Test, bool IsNegated, Term Shown)? Guard(Term body) => body switch
    {
        BinaryTerm { Operator: "&&" } guard => (guard.Left, false, guard.Right),
        ConditionalTerm choice when ContentLowering.IsNothing(choice.Else) => (choice.Test, false, choice.Then),
        ConditionalTerm choice when ContentLowering.IsNothing(choice.Then) => (choice.Test, true, choice.Else),
        _ => null,
    };

    private static string LineSeparator(Term written, IReadOnlyList<Node> body) =>
        body is [.., TextNode { Text: [.., '\n'] }] ? ""
        : Node.Flatten(body).Any(node => node is TextNode text && LineText.HoldsBlankLine(text.Text)) || (IsBlock(written) && !StartsItemOrRow(body)) ? "\n\n"
        : "\n";

    private static bool IsBlock(Term term) => term switch
    {
        MarkupTerm { Kind: MarkupKind.Block } or ComponentTerm => true,
        ConditionalTerm choice => IsBlock(choice.Then) || IsBlock(choice.Else),
        BinaryTerm { Operator: "&&" or "||" or "??" } pair => IsBlock(pair.Right),
        _ => false,
    };

    private static bool StartsItemOrRow(IReadOnlyList<Node> body) => body switch
    {
        [TextNode text, ..] => text.Text.AsSpan().TrimStart(" \t") is var line && (line is ['|', ..] || LineText.MarkerLength(line) > 0),
        [ComputedNode { Kind: ComputedKind.Effect }] => true,
        [ValueNode, TextNode { Text: ['.' or ')', ' ', ..] }, ..] => true,
        [var first, ..] => NodeLists.Bodies(first).Where(inner => inner.Count > 0).DefaultIfEmpty([]).All(StartsItemOrRow),
        _ => false,
    };

    private IReadOnlyList<Node>? LowerJoined(Term list, TextNode separator, CallTerm call, Surroundings around)
    {
        var between = separator.Text.Length == 0 ? null : separator;
        if (list is CallTerm { Method: "map", Receiver: { } mapped, Arguments: [ArrowTerm function] })
        {
            var items = tests.Selections.Lower(mapped, SelectionLowering.VariableOf(function), around.Names);
            var inside = separator.Text is "" || separator.Text.Contains('\n') ? around : around with { Prefix = null };
            var body = content.Lower(function.Body, inside with { Names = Bind(function, items, mapped, around.Names, countsShown: true) });
            return [new LoopNode(items.Source, body, between, source.Span(call))];
        }

        var selection = tests.Selections.Lower(list, SelectionLowering.VariableOf(null), around.Names);
        return selection.Item.Path is { } path
            ? [new LoopNode(selection.Source, [new SlotNode(path, source.Span(list)) { IsPlain = around.IsPlain }], between, source.Span(call))]
            : null;
    }

    private IReadOnlyList<Node> LowerUnjoined(Term list, ArrowTerm function, CallTerm call, Surroundings around)
    {
        var variable = SelectionLowering.VariableOf(function);
        var items = tests.Selections.Lower(list, variable, around.Names);
        var guard = Guard(function.Body);

        // A filter would shift a window, and the index. On a line of its own the guard can stay a condition;
        // inside a line only a filter keeps the separators right, so the items are computed first.
        if (guard is not null && (items.HasWindow || (function.Parameters.Count > 1 && items.Source is { Filter: not null } or { IsReversed: true })))
        {
            (guard, items) = around.IsAlone ? (null, items) : (guard, tests.Selections.Computed(list, variable, around.Names));
        }

        var names = Bind(function, items, list, around.Names, countsShown: guard is null);
        var (shown, written) = (items.Source, function.Body);
        for (; guard is var (term, isNegated, inner); guard = Guard(written))
        {
            var test = tests.Lower(term, names);
            (shown, written) = (shown with { Filter = Test.Both(shown.Filter, isNegated ? Test.Not(test) : test) }, inner);
        }

        var body = content.Lower(written, around with { Names = names, Prefix = around.IsAlone ? "" : null });
        var separator = around.IsAlone ? LineSeparator(written, body) : MdxDialect.InlineSeparator;
        var span = source.Span(call);
        return NodeLists.Indent([new LoopNode(shown, body, separator.Length == 0 ? null : new TextNode(separator, span), span)], around.IsAlone ? around.Prefix : null);
    }

    private Names Bind(ArrowTerm function, Selection items, Term list, Names names, bool countsShown) => names.With(
        function,
        position => position switch
        {
            0 => items.Item,
            1 when countsShown => new Local(frame => (double)frame.Scope.Of(items.Source.Item).Position) { PositionOf = items.Source.Item },
            1 => new Local(frame => (double)frame.Scope.Of(items.Source.Item).Index),
            2 => new Local(evaluator.Compile(list, names)),
            _ => new Local(_ => Undefined.Value),
        },
        source);
}
