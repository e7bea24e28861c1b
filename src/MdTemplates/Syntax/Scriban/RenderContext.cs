using System.Globalization;
using MdTemplates.Messages;
using MdTemplates.Text;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Scriban's state for one render, made when the first computed part needs it.</summary>
internal sealed class RenderContext : LimitedContext
{
    private readonly DataGlobals globals;

    private RenderContext(Scope root, bool usesThis, IReadOnlyDictionary<string, TemplateFunction> functions)
        : base(ScribanBuiltins.Create())
    {
        Values = new ScriptValues(this);
        globals = new DataGlobals(root.Value, Values, functions);
        if (usesThis)
        {
            globals.LoadAll();
        }

        PushGlobal(globals);
    }

    public ScriptValues Values { get; }

    public static RenderContext Of(Scope scope, bool usesThis, IReadOnlyDictionary<string, TemplateFunction> functions) =>
        (RenderContext)(scope.Root.State ??= new RenderContext(scope.Root, usesThis, functions));

    /// <summary>Evaluates code that stands inside <paramref name="loop"/>, and reports a failure at its place in the template.</summary>
    public T Run<T>(Func<RenderContext, T> evaluate, Scope scope, EnclosingLoop? loop, ScriptNode node, ScriptSource source)
    {
        var (place, culture) = (globals.Place, CultureInfo.CurrentCulture);
        globals.Place = (loop, scope);
        if (loop?.IsOverData ?? true)
        {
            RenewSteps();
        }

        // Sorting and string interpolation take the thread's culture, not the context's.
        UseCulture(CultureInfo.InvariantCulture);
        try
        {
            return evaluate(this);
        }
        catch (Exception exception) when (exception is not TemplateException)
        {
            // Scriban wraps what it catches, so the token says whether this is a cancellation.
            Cancellation.Check();
            var (cause, span) = exception is ScriptRuntimeException failure && failure.Span.End.Offset > 0
                ? (failure.OriginalMessage, source.Span(failure.Span))
                : ((exception as ScriptRuntimeException)?.OriginalMessage ?? exception.Message, source.Span(node));
            throw new TemplateException(IsExhausted || NamesALimit(cause) ? ScribanMessages.Endless(source.Span(node)) : ScribanMessages.Failed(cause, span));
        }
        finally
        {
            globals.Place = place;
            UseCulture(culture);
        }
    }

    /// <summary>All that evaluating the node writes, followed by its value.</summary>
    public string Print(ScriptNode node, string indent)
    {
        PushOutput();
        try
        {
            ResetPreviousNewLine();
            CurrentIndent = indent;
            var value = Evaluate(node);
            var last = node is ScriptStatement { CanOutput: false } ? null : ObjectToString(value);
            return Output.ToString() + last;
        }
        finally
        {
            CurrentIndent = null;
            PopOutput();
        }
    }

    private static bool NamesALimit(string cause) =>
        cause.StartsWith("Exceeding ", StringComparison.Ordinal) || cause.Contains(nameof(LimitToString), StringComparison.Ordinal) || cause.Contains(nameof(LoopLimit), StringComparison.Ordinal);

    private static void UseCulture(CultureInfo culture)
    {
        if (!ReferenceEquals(CultureInfo.CurrentCulture, culture))
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
