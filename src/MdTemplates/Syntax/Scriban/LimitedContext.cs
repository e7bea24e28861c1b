using System.Collections;
using System.Diagnostics.CodeAnalysis;
using MdTemplates.Text;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using ScriptSpan = Scriban.Parsing.SourceSpan;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Scriban's evaluator with limits that real data never meets, and that fail loudly where Scriban's own cut text short.</summary>
internal class LimitedContext : TemplateContext
{
    /// <summary>The steps that one evaluation may take whatever the data: under a second's work. A step is one evaluated node.</summary>
    private const int BaseSteps = 3_000_000;

    /// <summary>Each value of the data adds these, so that the limit grows with the document.</summary>
    private const int StepsPerValue = 500;

    /// <summary>Copying this many characters, or list items, counts as a step; else a loop that grows a value would run for hours.</summary>
    private const int CharactersPerStep = 256, ItemsPerStep = 32;

    private const int MaxCharacters = 100_000_000;

    /// <summary>Deeper than data goes, and shallow enough for a value that holds itself to leave the stack whole.</summary>
    private const int MaxValueDepth = 256;

    private long allowed = BaseSteps;
    private long spent;
    private long written;

    // A trimmed program would lose these members, and render them as nothing.
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(DateTime))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(TimeSpan))]
    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicProperties, typeof(KeyValuePair<string, object>))]
    public LimitedContext(ScriptObject builtins)
        : base(builtins)
    {
        LoopLimit = BaseSteps;
        LimitToString = MaxCharacters;
        ObjectRecursionLimit = MaxValueDepth;
        RegexTimeOut = TimeSpan.FromSeconds(2);
        NewLine = "\n";
        EnableRelaxedTargetAccess = true;

        // Scriban reads the documented members of dates, time spans and entries by reflection. Nothing else is open.
        MemberFilter = member => member.DeclaringType == typeof(DateTime)
            || member.DeclaringType == typeof(TimeSpan)
            || member.DeclaringType == typeof(KeyValuePair<string, object?>);
    }

    /// <summary>One of the limits stopped the evaluation.</summary>
    public bool IsExhausted { get; private set; }

    public void AllowForValue() => allowed += StepsPerValue;

    public void Spend(long steps) => Require((spent += steps) <= allowed);

    public void RenewSteps() => spent = 0;

    public override object? Evaluate(ScriptNode? scriptNode, bool aliasReturnedFunction)
    {
        Cancellation.Check();
        if (scriptNode is ScriptRawStatement raw)
        {
            CountOutput(raw.Text.Length);
        }

        var result = base.Evaluate(scriptNode, aliasReturnedFunction);
        Require(result is not string { Length: >= MaxCharacters });
        Spend(1 + (scriptNode is ScriptBinaryExpression or ScriptFunctionCall or ScriptPipeCall or ScriptInterpolatedStringExpression ? CostOfMaking(result)
            : scriptNode is ScriptAssignExpression { EqualToken.Value: not "=" } update ? CostOfMaking(Peek(update.Target))
            : 0));
        return result;
    }

    public override TemplateContext Write(ScriptSpan span, object? textAsObject)
    {
        var text = ObjectToString(textAsObject);
        CountOutput(text?.Length ?? 0);
        return Write(text);
    }

    public override string? ObjectToString(object? value, bool nested = false)
    {
        var text = base.ObjectToString(value, nested);
        Require(text is not { Length: >= MaxCharacters });
        Spend(value is string ? 0 : 1 + CostOfMaking(text));
        return text;
    }

    private static int CostOfMaking(object? value) => value switch
    {
        string text => text.Length / CharactersPerStep,
        ScriptArray or ScriptObject => ((ICollection)value).Count / ItemsPerStep,
        _ => 0,
    };

    /// <summary>The value of an assignment's target, where reading it again runs no code.</summary>
    private object? Peek(ScriptExpression? target) =>
        target.Walk().All(part => part is not (ScriptFunctionCall or ScriptPipeCall or ScriptIncrementDecrementExpression or ScriptAssignExpression))
            ? base.Evaluate(target, aliasReturnedFunction: true)
            : null;

    /// <summary>Counts as if every character began an indented line, so as to stop before Scriban would cut the output.</summary>
    private void CountOutput(long length) => Require((written += length * (1 + (CurrentIndent?.Length ?? 0))) < MaxCharacters);

    private void Require(bool isWithinLimit)
    {
        if (!isWithinLimit)
        {
            IsExhausted = true;
            throw new ScriptRuntimeException(CurrentSpan, "A limit was reached.");
        }
    }
}
