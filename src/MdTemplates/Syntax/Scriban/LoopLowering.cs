using System.Collections;
using System.Text.Json.Nodes;
using MdTemplates.Messages;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Lowers <c>for</c> statements.</summary>
internal sealed class LoopLowering(ScriptCompiler compiler, TestLowering tests, Func<ScriptBlockStatement?, IReadOnlyList<Node>> lowerBlock)
{
    /// <summary>The loop's node; null when only Scriban can run it.</summary>
    public Node? Lower(ScriptForStatement loop)
    {
        if (loop is not { Variable: ScriptVariableGlobal { Name: var name }, Iterator: { } iterator } || NeedsScriban(loop, name))
        {
            return null;
        }

        foreach (var option in loop.NamedArguments.Where(option => option is not ({ Name.Name: "reversed" } or { Name.Name: "offset" or "limit", Value: not null })))
        {
            compiler.Diagnostics.Add(ScribanMessages.UnknownLoopOption(option.Name?.Name ?? "", compiler.Source.Span(option)));
        }

        var items = Items(loop, iterator, new Variable(name));
        compiler.Loop = new EnclosingLoop(items, compiler.Loop);
        var (filter, body) = Filter(loop);
        var span = compiler.Source.Span(loop);
        var wasAtLineStart = compiler.Indent.AtLineStart;
        var (nodes, indent) = compiler.Indent.Repeat(() => lowerBlock(body));
        (nodes, var separator) = indent.Length == 0 ? LoopSeparator.Split(nodes) : (nodes, new TextNode(indent, span with { Length = 0 }));
        var node = new LoopHeaders(compiler, loop).Lift(new LoopNode(items with { Filter = filter }, nodes, separator, span));
        compiler.Loop = compiler.Loop.Outer;
        if (loop.Else is null)
        {
            return node;
        }

        compiler.Indent.AtLineStart = wasAtLineStart;
        return new ConditionNode([new(SkipsElse(items), [node]), new(null, lowerBlock(loop.Else.Body))], span);
    }

    /// <summary>Scriban writes a loop's <c>else</c> for an empty collection, but not for a missing one.</summary>
    private static AnyItemsTest SkipsElse(ItemSource items) =>
        new(items, items.Collection is PathExpression path
            ? Test.Either(new AnyItemsTest(items), new EqualsTest(path, null))
            : new ComputedTest("null", _ => true));

    private bool NeedsScriban(ScriptForStatement loop, string name) =>
        loop.Walk(node => node == loop || node is not (ScriptLoopStatementBase or ScriptFunction)).Any(node => node is ScriptBreakStatement or ScriptContinueStatement)
        || (compiler.Names.IsAssigned(name) && loop.Body.Walk().Any(node => NameFlow.TargetOf(node).QualifiedName() == name))
        || compiler.Names.MayWrite(loop.Iterator)
        || (loop.Else is not null && !CanLowerElse(loop));

    /// <summary>Choosing the branch evaluates the collection once more. In Scriban's <c>else</c>, <c>for</c> is the empty loop.</summary>
    private bool CanLowerElse(ScriptForStatement loop) =>
        compiler.Names.IsRepeatable(loop.Iterator) && compiler.Names.IsRepeatable(loop.NamedArguments) && !NamesPosition(loop.Else?.Body);

    private ItemSource Items(ScriptForStatement loop, ScriptExpression iterator, Variable item)
    {
        var (offset, limit) = (Option(loop, "offset")?.Value, Option(loop, "limit")?.Value);
        var isReversed = Option(loop, "reversed") is not null;

        // Scriban takes the limit after reversing and an item source before, so the two together are computed.
        if (OfData(loop, iterator, item) is { } own && Constant(offset) is { } skipped && Constant(limit) is { } taken && !(isReversed && taken > 0))
        {
            return own with { Offset = skipped, Limit = taken > 0 ? taken : null, IsReversed = isReversed, IsObject = UsesEntries(loop, item.Name) };
        }

        compiler.CheckCalls(loop.NamedArguments);
        return new ItemSource(new ComputedExpression(compiler.Compile(iterator, Window)), item);

        JsonNode? Window(RenderContext context)
        {
            if (context.Evaluate(iterator) is not { } value)
            {
                return null;
            }

            var all = InOrder(value as IEnumerable ?? throw new InvalidOperationException($"Expected a list to loop over, found {context.GetTypeName(value)}"))
                .Skip(Number(offset));
            all = isReversed ? all.Reverse() : all;
            return context.Values.ToJson(Number(limit) is > 0 and var count ? all.Take(count) : all);

            int Number(ScriptExpression? option) => option is null ? 0 : context.ToInt(option.Span, context.Evaluate(option));
        }
    }

    // for.changed looks at an item's neighbour in its list, so that must be in the order shown.
    private ItemSource? OfData(ScriptForStatement loop, ScriptExpression iterator, Variable item) =>
        (loop.Body.Walk().Any(node => node.QualifiedName() == "for.changed") ? null : compiler.Places.Arranged(iterator, item))
        ?? (compiler.Places.PathOf(iterator) is { } path ? new ItemSource(path, item) : null);

    /// <summary>Hides that a range is a list: LINQ would index it, and each index walks the range from its start.</summary>
    private static IEnumerable<object?> InOrder(IEnumerable items)
    {
        foreach (var item in items)
        {
            yield return item;
        }
    }

    private static ScriptNamedArgument? Option(ScriptForStatement loop, string name) => loop.NamedArguments.LastOrDefault(option => option.Name?.Name == name);

    private static int? Constant(ScriptExpression? option) => option.Unwrap() switch
    {
        null => 0,
        ScriptLiteral { Value: int number and >= 0 } => number,
        _ => null,
    };

    private static bool UsesEntries(ScriptForStatement loop, string name) =>
        loop.Body.Variables(node => node.Parent is not ScriptForStatement inner || inner == loop || inner.Variable.QualifiedName() != name || node == inner.Iterator)
            .Where(variable => variable.Name == name && !(variable.Parent is ScriptForStatement inner && ReferenceEquals(inner.Variable, variable)))
            .Select(variable => variable.Parent.MemberName())
            .ToHashSet()
            .SetEquals([Variable.EntryKey, Variable.EntryValue]);

    /// <summary>Takes each <c>if</c> that is the whole body as a filter, unless that would change the numbering or the window.</summary>
    private (Test? Filter, ScriptBlockStatement? Body) Filter(ScriptForStatement loop)
    {
        Test? filter = null;
        var body = loop.Body;
        if (Option(loop, "offset") is not null || Option(loop, "limit") is not null || compiler.Names.FunctionsSeeLoops || NamesPosition(body))
        {
            return (filter, body);
        }

        // A filter is asked about every item before the first is written, so it cannot depend on what the body sets.
        while (body?.Statements.Where(statement => !IsSilent(statement)).ToList() is [ScriptIfStatement { Else: null, Condition: { } test } only]
            && compiler.Names.IsConstantInRender(test))
        {
            filter = Test.Both(filter, tests.Lower(test));
            body = only.Then;
        }

        return (filter, body);
    }

    public static bool NamesPosition(ScriptBlockStatement? block) =>
        block.Variables(node => node == block || node is not ScriptBlockStatement { Parent: ScriptForStatement and not ScriptTableRowStatement })
            .Any(variable => variable.Name == ScriptVariable.ForObject.Name);

    private static bool IsSilent(ScriptStatement statement) =>
        statement is ScriptEscapeStatement or ScriptNopStatement or ScriptEndStatement or ScriptRawStatement { Text.Length: 0 };
}
