using Scriban.Runtime;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>What an included file is given: its arguments, and the content that it wraps.</summary>
/// <param name="Positional">The values of <c>$0</c>, which is the file's name, <c>$1</c> and so on.</param>
/// <param name="Named">The values of <c>$name</c> and <c>$.name</c>.</param>
/// <param name="Children">Lowers the content afresh; null if there is none.</param>
internal sealed record Inclusion(IReadOnlyList<Expression> Positional, IReadOnlyDictionary<string, Expression> Named, Func<IReadOnlyList<Node>>? Children)
{
    /// <summary>The argument that the expression names, if it names one.</summary>
    public Expression? Find(ScriptExpression? expression) => expression switch
    {
        ScriptVariableLocal local => Named.GetValueOrDefault(local.BaseName),
        _ when !ScriptVariable.Arguments.Equals(expression.Owner()) => null,
        ScriptIndexerExpression { Index: ScriptLiteral { Value: int index } } => Positional.ElementAtOrDefault(index),
        _ => Named.GetValueOrDefault(expression.MemberName() ?? ""),
    };

    /// <summary>Evaluates the file's code with the arguments in their variables.</summary>
    public T Run<T>(RenderContext context, Scope scope, Func<RenderContext, T> evaluate)
    {
        var all = new ScriptArray(Positional.Select(Value));
        List<(ScriptVariable Variable, object? Value)> locals = [(ScriptVariable.Arguments, all)];
        foreach (var (name, argument) in Named)
        {
            locals.Add((new ScriptVariableLocal(name), Value(argument)));
            all.ScriptObject[name] = locals[^1].Value;
        }

        var outer = locals.ConvertAll(local => (local.Variable, Value: context.GetValue(local.Variable)));
        locals.ForEach(local => context.SetValue(local.Variable, local.Value));
        var result = evaluate(context);
        outer.ForEach(local => context.SetValue(local.Variable, local.Value));
        return result;

        object? Value(Expression argument) => context.Values.FromJson(argument.Evaluate(scope));
    }
}
