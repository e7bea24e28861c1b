using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>A user's function, as Scriban calls it.</summary>
internal sealed class RegisteredFunction(TemplateFunction function, ScriptValues values) : ScriptFunctionBase
{
    public override object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement)
    {
        if (function.IsPassThrough)
        {
            return arguments.FirstOrDefault();
        }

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
}
