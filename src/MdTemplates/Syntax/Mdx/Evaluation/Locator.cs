using MdTemplates.Messages;
using MdTemplates.Syntax.Functions;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>Compiles a term so that it also tells where its value is in the data, even a null or absent one.</summary>
internal sealed class Locator(MdxSource source, Evaluator evaluator)
{
    public Func<Frame, Located> Compile(Term term, Names names)
    {
        switch (term)
        {
            case NameTerm or MemberTerm when names.Resolve(term) is { Argument: not { IsMarkup: true } } local:
                return local.Find;
            case MemberTerm member when names.GlobalName(term) is null:
                var (owner, key) = (evaluator.Compile(member.Target, names), evaluator.Compile(member.Key, names));
                return frame => Located.Member(owner(frame), key(frame), frame);
            case BinaryTerm { Operator: "??" or "||" } fallback:
                return FirstOf(Compile(fallback.Left, names), Compile(fallback.Right, names), fallback.Operator);
            case ConditionalTerm choice:
                var (test, then, otherwise) = (evaluator.Compile(choice.Test, names), Compile(choice.Then, names), Compile(choice.Else, names));
                return frame => JsValue.IsTruthy(test(frame)) ? then(frame) : otherwise(frame);
            case CallTerm call when names.GlobalName(call.Callee) is { } name && source.Composer.Calls(name):
                return CompileBuiltIn(name, call, names);
            case CallTerm { Arguments: [var first and not SpreadTerm, ..] } call when source.Composer.PassesThrough(names.GlobalName(call.Callee)):
                return Compile(first, names);
            default:
                var compute = evaluator.Compile(term, names);
                return frame => Located.Of(compute(frame), frame);
        }
    }

    /// <summary>A call of one of the <see cref="DataFunctions"/>.</summary>
    public Func<Frame, Located> CompileBuiltIn(string name, CallTerm call, Names names)
    {
        var first = call.Arguments is [var subject, ..] ? Compile(subject, names) : _ => new Located(Undefined.Value, null);
        var second = call.Arguments is [_, var option, ..] ? evaluator.Compile(option, names) : _ => null;
        var (culture, span) = (source.Composer.Options.Culture, source.Span(call));
        if (name == DataFunctions.ReadOnly)
        {
            return frame => Hidden(first, frame);
        }

        return frame =>
        {
            try
            {
                var result = DataFunctions.Call(name, first(frame).AsFinding(), JsValue.ToJson(second(frame)), frame.Scope, culture);
                return new Located(result.Value is null ? Undefined.Value : JsValue.From(result.Value), result.Origin);
            }
            catch (FormatException error)
            {
                throw new TemplateException(CompositionMessages.FunctionThrew(name, error, span));
            }
        };
    }

    private static Located Hidden(Func<Frame, Located> find, Frame frame)
    {
        var mark = frame.Scope.Provenance.Mark;
        var value = JsValue.Detached(find(frame).Value);
        frame.Scope.Provenance.Forget(mark);
        return new Located(value, null);
    }

    // When both are missing, what is typed goes to the first.
    private static Func<Frame, Located> FirstOf(Func<Frame, Located> left, Func<Frame, Located> right, string symbol) => frame =>
    {
        var first = left(frame);
        if (symbol == "??" ? !JsValue.IsMissing(first.Value) : JsValue.IsTruthy(first.Value))
        {
            return first;
        }

        var second = right(frame);
        return JsValue.IsMissing(second.Value) && JsValue.IsMissing(first.Value) ? second with { Origin = first.Origin } : second;
    };
}
