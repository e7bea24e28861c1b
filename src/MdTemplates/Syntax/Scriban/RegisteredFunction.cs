using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>A user's function, as Scriban calls it.</summary>
internal sealed class RegisteredFunction(TemplateFunction function, ScriptValues values) : IScriptCustomFunction
{
    public int RequiredParameterCount => 0;

    public int ParameterCount => 0;

    public ScriptVarParamKind VarParamKind => ScriptVarParamKind.Direct;

    public Type ReturnType => typeof(object);

    public ScriptParameterInfo GetParameterInfo(int index) => new(typeof(object), "value");

    public object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement)
    {
        var given = arguments.Select(values.ToJson).ToList();
        try
        {
            return values.FromJson(function.Invoke(given));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new ScriptRuntimeException(callerContext?.Span ?? default, $"The function {function.Name} failed: {error.Message}");
        }
    }

    public ValueTask<object?> InvokeAsync(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        new(Invoke(context, callerContext, arguments, blockStatement));
}
