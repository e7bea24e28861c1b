using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax.Functions;
using MdTemplates.Syntax.Mdx.Terms;
using MdTemplates.Text;
using Computation = System.Func<MdTemplates.Syntax.Mdx.Evaluation.Frame, object?>;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>Turns a term into a function that computes its value, and reports what is outside the subset while doing so.</summary>
internal sealed class Evaluator(MdxSource source)
{
    public const string GroupBy = "Object.groupBy";

    public Locator Locator => field ??= new Locator(source, this);

    /// <summary>The function throws <see cref="TemplateException"/> for data that it cannot compute with.</summary>
    public Func<Scope, T> Compile<T>(Term term, Names names, Func<object?, T> convert)
    {
        var compute = Compile(term, names);
        return InScope(term, frame => convert(compute(frame)));
    }

    /// <summary>Makes code that a render can call, whose faults are those of the term.</summary>
    public Func<Scope, T> InScope<T>(Term term, Func<Frame, T> compute)
    {
        var (spelling, span) = (source.Spelling(term), source.Span(term));
        return scope =>
        {
            try
            {
                return JsProvenance.During(scope, compute);
            }
            catch (EvaluationException fault)
            {
                throw new TemplateException(fault.Describe(spelling, span));
            }
        };
    }

    public Computation Compile(Term term, Names names)
    {
        switch (term)
        {
            case LiteralTerm literal:
                return _ => literal.Value;
            case TextTerm text:
                return _ => text.Text;
            case NameTerm or MemberTerm when names.Resolve(term) is { Argument.IsMarkup: true }:
                return Report(SyntaxMessages.MarkupAsValue(source.Span(term)));
            case MemberTerm { Target: var props } when names.Resolve(props) is { Members: not null } && names.Resolve(term) is { } prop:
                return prop.Read;
            case NameTerm name:
                return names[name.Name].Read;
            case MemberTerm when JsGlobals.Constants.TryGetValue(names.GlobalName(term) ?? "", out var constant):
                return _ => constant;
            case MemberTerm member:
                var (owner, key) = (Compile(member.Target, names), Compile(member.Key, names));
                return frame => JsValue.Member(owner(frame), key(frame));
            case UnaryTerm unary:
                var operand = Compile(unary.Operand, names);
                return frame => JsOperators.Apply(unary.Operator, operand(frame));
            case BinaryTerm binary:
                return Combine(binary.Operator, Compile(binary.Left, names), Compile(binary.Right, names));
            case ConditionalTerm choice:
                var (test, then, otherwise) = (Compile(choice.Test, names), Compile(choice.Then, names), Compile(choice.Else, names));
                return frame => JsValue.IsTruthy(test(frame)) ? then(frame) : otherwise(frame);
            case ListTerm list:
                return CompileItems(list.Items, names);
            case ObjectTerm members:
                return CompileObject(members, names);
            case MarkupTerm { Kind: MarkupKind.Literal } literal:
                var parts = CompileItems(literal.Parts, names);
                return frame => Limits.Join("", parts(frame).Select(JsValue.ToContent));
            case CallTerm call:
                return CompileCall(call, names);
            default:
                return Report(term switch
                {
                    ArrowTerm => SyntaxMessages.StrayFunction(source.Span(term)),
                    SpreadTerm => SyntaxMessages.StraySpread(source.Span(term)),
                    _ => SyntaxMessages.MarkupAsValue(source.Span(term)),
                });
        }
    }

    private static Computation Combine(string symbol, Computation left, Computation right) => symbol switch
    {
        "&&" => frame => left(frame) is var value && JsValue.IsTruthy(value) ? right(frame) : value,
        "||" => frame => left(frame) is var value && JsValue.IsTruthy(value) ? value : right(frame),
        "??" => frame => left(frame) is var value && JsValue.IsMissing(value) ? right(frame) : value,
        _ => frame => JsOperators.Apply(symbol, left(frame), right(frame)),
    };

    private static IReadOnlyList<object?> Spread(object? value) =>
        value is string text ? [.. text.EnumerateRunes().Select(rune => rune.ToString())] : value as IReadOnlyList<object?> ?? [];

    private Func<Frame, object?[]> CompileItems(IEnumerable<Term> terms, Names names)
    {
        var items = terms.Select(term => (IsSpread: term is SpreadTerm, Compute: Compile((term as SpreadTerm)?.Operand ?? term, names))).ToList();
        return items.Exists(item => item.IsSpread)
            ? frame => [.. ListMethods.Flatten(items.Select(item => item.IsSpread ? Spread(item.Compute(frame)) : [item.Compute(frame)]), 1)]
            : frame => [.. items.Select(item => item.Compute(frame))];
    }

    private Computation CompileObject(ObjectTerm term, Names names)
    {
        var members = term.Members.Select(member => (member.Key, Compute: Compile(member.Value, names))).ToList();
        return frame =>
        {
            JsonObject result = [];
            foreach (var (key, compute) in members)
            {
                if (compute(frame) is var value and not Undefined)
                {
                    result[key] = JsValue.ToJson(value);
                }
            }

            return result;
        };
    }

    private Computation CompileCall(CallTerm call, Names names)
    {
        var global = names.GlobalName(call.Callee);
        if (source.Composer.Calls(global) || (source.Composer.PassesThrough(global) && call.Arguments is [not SpreadTerm, ..]))
        {
            var locate = Locator.Compile(call, names);
            return frame => locate(frame).Value;
        }

        if (global == GroupBy)
        {
            var items = CompileItems(call.Arguments.Take(1), names);
            var keyOf = CompileCallback(call with { Arguments = [.. call.Arguments.Skip(1)] }, GroupBy, names);
            return frame => ListMethods.Group(Spread(items(frame).At(0)), (Func<object?[], object?>)keyOf(frame)!);
        }

        if (source.Composer.Functions.TryGetValue(global ?? "", out var registered))
        {
            return CompileRegistered(registered, call, names);
        }

        if (JsGlobals.Functions.TryGetValue(global ?? "", out var function))
        {
            if (global == "JSON.stringify" && call.Arguments is [_, var replacer and (ArrowTerm or LiteralTerm { Value: not (null or Undefined) }), ..])
            {
                return Report(SyntaxMessages.UnknownArgument(global, "null or a list of keys", source.Span(replacer)));
            }

            var arguments = CompileItems(call.Arguments, names);
            return frame => function(arguments(frame));
        }

        IEnumerable<string> known = ["text", GroupBy, .. JsGlobals.Functions.Keys, .. DataFunctions.Names, .. source.Composer.Functions.Keys];
        return global == "text" ? Report(SyntaxMessages.MisplacedText(source.Span(call)))
            : global is null && call is { Method: { } method, Callee: MemberTerm callee } ? CompileMethod(call, method, callee, names)
            : Report(SyntaxMessages.UnknownFunction(source.Spelling(call.Callee), known, source.Span(call.Callee)));
    }

    private Computation CompileRegistered(TemplateFunction function, CallTerm call, Names names)
    {
        var (arguments, span) = (CompileItems(call.Arguments, names), source.Span(call));
        return frame =>
        {
            var values = Array.ConvertAll(arguments(frame), JsValue.ToJson);
            try
            {
                return JsValue.From(function.Invoke(values));
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                Cancellation.Check();
                throw new TemplateException(CompositionMessages.FunctionThrew(function.Name, error, span));
            }
        };
    }

    private Computation CompileMethod(CallTerm call, string method, MemberTerm callee, Names names)
    {
        var receiver = Compile(callee.Target, names);
        if (!JsMethods.Names.Contains(method))
        {
            return Report(SyntaxMessages.UnknownMethod(method, JsMethods.Names, source.Span(callee.Key)));
        }

        if (call.Arguments.Count > JsMethods.MostArguments(method))
        {
            return Report(SyntaxMessages.UnknownArgument(method, "nothing", source.Span(call.Arguments[JsMethods.MostArguments(method)])));
        }

        var callback = ListMethods.NeedsFunction(method) || (ListMethods.TakesFunction(method) && call.Arguments.Count > 0)
            ? CompileCallback(call, method, names)
            : null;
        var arguments = CompileItems(call.Arguments.Skip(callback is null ? 0 : 1), names);
        var culture = source.Composer.Options.Culture;
        source.Composer.UsesCulture |= method == "toLocaleString";
        object?[] All(Frame frame) => callback is null ? arguments(frame) : [callback(frame), .. arguments(frame)];
        return frame => Paid(JsMethods.Call(receiver(frame), method, All(frame), culture), frame, calls: 0);
    }

    public Computation CompileCallback(CallTerm call, string method, Names names)
    {
        switch (call.Arguments)
        {
            case [ArrowTerm arrow, ..]:
                var body = Compile(arrow.Body, names.With(arrow, index => new Local(frame => frame.ArgumentsOf(arrow).At(index)), source));
                return frame => new Func<object?[], object?>(arguments => Paid(body(frame.Enter(arrow, arguments)), frame, calls: 1));
            case [NameTerm name, ..] when source.Composer.Calls(names.GlobalName(name)):
                var item = new NameTerm("item") { Start = name.Start, End = name.End };
                var applied = new CallTerm(name, [item]) { Start = name.Start, End = name.End };
                return CompileCallback(call with { Arguments = [new ArrowTerm([item], applied)] }, method, names);
            case [var name, ..] when JsGlobals.Functions.TryGetValue(names.GlobalName(name) ?? "", out var function):
                return _ => function;
            default:
                return Report(SyntaxMessages.FunctionExpected(method, source.Span(call.Arguments is [var other, ..] ? other : call)));
        }
    }

    private object? Paid(object? result, Frame frame, int calls)
    {
        // Constants are computed while compiling, where no render has set a budget.
        var budget = frame.Scope.Root.Budget ??= new RenderBudget(source.Composer.Options.Limits);
        budget.Spend(calls + Limits.CostOf(result));
        return result;
    }

    /// <summary>A template with a fault is never rendered; if it were, it would say why it cannot be.</summary>
    private Computation Report(Diagnostic fault)
    {
        source.Diagnostics.Add(fault);
        return _ => throw new TemplateException(fault);
    }
}
