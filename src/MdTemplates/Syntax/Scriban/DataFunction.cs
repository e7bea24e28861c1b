using System.Collections;
using MdTemplates.Syntax.Functions;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>One of the <see cref="DataFunctions"/>, as Scriban calls it.</summary>
internal sealed class DataFunction(string name) : ScriptFunctionBase
{
    public override object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement)
    {
        var render = (RenderContext)context;
        var (first, scope) = (arguments.FirstOrDefault(), render.Place.Scope!);
        if (name == DataFunctions.ReadOnly)
        {
            scope.Provenance.Unread(first);
            return first switch
            {
                string text => new string(text.AsSpan()),
                IEnumerable => render.Values.FromJson(render.Values.ToJson(first)!.DeepClone()),
                _ => first,
            };
        }

        var subject = ScriptLocator.Find(render, SubjectOf(callerContext), first);
        var second = render.Values.ToJson(arguments.ElementAtOrDefault(1));
        return render.Values.FromJson(DataFunctions.Call(name, subject, second, scope, render.FormatCulture).Value);
    }

    // The expression of the first argument, unless that is a stage of a pipe.
    private static ScriptExpression? SubjectOf(ScriptNode? call) => call switch
    {
        { Parent: ScriptPipeCall { Parent: not ScriptPipeCall } pipe } when ReferenceEquals(pipe.To, call) => pipe.From,
        ScriptFunctionCall { Parent: not ScriptPipeCall, Arguments: [var first, ..] } => first,
        ScriptFunctionCall { Parent: ScriptPipeCall { Parent: not ScriptPipeCall }, Arguments: [var first, ..] } => first,
        _ => null,
    };
}
