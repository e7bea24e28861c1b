using System.Globalization;
using MdTemplates.Messages;
using MdTemplates.Syntax.Functions;
using MdTemplates.Text;
using Scriban.Syntax;
using ScriptSpan = Scriban.Parsing.SourceSpan;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Scriban's state for one render, made when the first computed part needs it.</summary>
internal sealed class RenderContext : LimitedContext
{
    private readonly DataGlobals globals;

    private readonly Provenance provenance;

    private RenderContext(Scope root, bool usesThis, IReadOnlyDictionary<string, TemplateFunction> functions, CultureInfo? culture)
        : base(ScribanBuiltins.Create())
    {
        (provenance, FormatCulture) = (root.Provenance, culture);
        Values = new ScriptValues(this, provenance);
        globals = new DataGlobals(root.Value, Values, functions);
        if (usesThis)
        {
            globals.LoadAll();
        }

        PushGlobal(globals);
    }

    public ScriptValues Values { get; }

    /// <summary>The options' culture, which only the functions that format have.</summary>
    public CultureInfo? FormatCulture { get; }

    /// <summary>The loops around the code being evaluated, and their current items.</summary>
    public (EnclosingLoop? Loop, Scope? Scope) Place => globals.Place;

    public static RenderContext Of(Scope scope, bool usesThis, IReadOnlyDictionary<string, TemplateFunction> functions, CultureInfo? culture) =>
        (RenderContext)(scope.Root.State ??= new RenderContext(scope.Root, usesThis, functions, culture));

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        var mark = provenance.Mark;
        var formats = FormatCulture is not null && scriptNode is ScriptFunctionCall call && ScriptFormats.IsFormat(call.Target.QualifiedName());
        var result = formats ? InCulture(scriptNode, aliasReturnedFunction) : base.Evaluate(scriptNode, aliasReturnedFunction);
        if (scriptNode is ScriptFunctionCall or ScriptPipeCall or ScriptBinaryExpression or ScriptInterpolatedStringExpression)
        {
            provenance.Derive(result, mark);
        }
        else if (scriptNode is ScriptVariable or ScriptMemberExpression or ScriptIndexerExpression)
        {
            provenance.Read(result);
        }

        return result;
    }

    /// <summary>Data has its dates as text, which Scriban's date functions do not take.</summary>
    public override object? ToObject(ScriptSpan span, object? value, Type destinationType) =>
        (destinationType == typeof(DateTime) || destinationType == typeof(DateTime?)) && IsoDate.Parse(value as string) is { } date
            ? date.DateTime
            : base.ToObject(span, value, destinationType);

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

    private object? InCulture(ScriptNode? call, bool aliasReturnedFunction)
    {
        PushCulture(FormatCulture!);
        try
        {
            return base.Evaluate(call, aliasReturnedFunction);
        }
        finally
        {
            PopCulture();
        }
    }

    private static void UseCulture(CultureInfo culture)
    {
        if (!ReferenceEquals(CultureInfo.CurrentCulture, culture))
        {
            CultureInfo.CurrentCulture = culture;
        }
    }
}
