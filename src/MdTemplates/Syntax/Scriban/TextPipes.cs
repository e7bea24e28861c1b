using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>
/// Scriban nests <c>a | f | text</c> as <c>a | (f | text)</c>, where no node stands for the value that <c>text</c> or <c>array.join</c> is given.
/// </summary>
internal static class TextPipes
{
    /// <summary>Regroups each such pipe as <c>(a | f) | text</c>.</summary>
    public static void Regroup(ScriptPage page)
    {
        foreach (var pipe in page.Walk().OfType<ScriptPipeCall>().Where(pipe => pipe.Parent is not ScriptPipeCall && EndsInLowered(pipe)).ToList())
        {
            while (pipe is { From: { } value, To: ScriptPipeCall { From: { } stage, To: { } rest } inner })
            {
                // A node can have one parent only, so each is let go before it is placed again.
                (pipe.From, pipe.To, inner.From, inner.To) = (null, null, null, null);
                (inner.From, inner.To, inner.Span.Start, inner.Span.End) = (value, stage, pipe.Span.Start, stage.Walk().MaxBy(part => part.Span.End.Offset)!.Span.End);
                (pipe.From, pipe.To) = (inner, rest);
            }
        }
    }

    private static bool EndsInLowered(ScriptExpression? stage) =>
        stage is ScriptPipeCall pipe
            ? EndsInLowered(pipe.To) : (stage is ScriptFunctionCall call ? call.Target : stage).QualifiedName() is "text" or "array.join";
}
