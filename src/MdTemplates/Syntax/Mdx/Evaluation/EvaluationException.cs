namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>An expression cannot be computed from this data. It leaves the front end as a <see cref="TemplateException"/>.</summary>
internal sealed class EvaluationException(Func<string, SourceSpan, Diagnostic> describe) : Exception
{
    /// <summary>Makes the diagnostic, given the expression's spelling and place.</summary>
    public Func<string, SourceSpan, Diagnostic> Describe { get; } = describe;
}
